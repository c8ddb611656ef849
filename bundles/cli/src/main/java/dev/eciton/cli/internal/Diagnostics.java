package dev.eciton.cli.internal;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Engine;
import dev.eciton.api.library.Candidate;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The text of {@code -diagnostics}. */
final class Diagnostics {
    private static final String RULE = "-------------------------------------------";

    private final PrintStream out;

    Diagnostics(PrintStream out) {
        this.out = out;
    }

    void print(String version, BundleContext context, Engine engine, BuildRequest request) {
        out.println("------- Eciton diagnostics report -------");
        out.println(version);
        section(
                "Folders",
                Stream.of("eciton.home", "eciton.user.home").map(key -> key + ": " + context.getProperty(key)));
        section("Bundles", Stream.of(context.getBundles()).map(Diagnostics::describe));
        section(
                "Libraries from -lib, CLASSPATH and ~/.ant/lib",
                request.libraries().stream().map(Path::toString));
        List<Candidate> definitions =
                engine.inspect(request, project -> project.getDefinitions().all());
        Map<String, Long> bySource = definitions.stream()
                .collect(Collectors.groupingBy(Candidate::source, TreeMap::new, Collectors.counting()));
        section("Definitions", bySource.entrySet().stream().map(entry -> entry.getKey() + ": " + entry.getValue()));
        section(
                "System properties",
                System.getProperties().stringPropertyNames().stream()
                        .sorted()
                        .map(key -> key + " : " + System.getProperty(key)));
        Path temp = request.workingDir().resolve(System.getProperty("java.io.tmpdir"));
        section(
                "Temp dir",
                Stream.of(temp
                        + (Files.isDirectory(temp) && Files.isWritable(temp) ? " is writable" : " is NOT writable")));
        section(
                "Locale information",
                Stream.of(
                        "Locale: " + Locale.getDefault(),
                        "Charset: " + Charset.defaultCharset(),
                        "Time zone: " + TimeZone.getDefault().getID()));
    }

    private static String describe(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion()
                + (bundle.getState() == Bundle.ACTIVE ? "" : " (not active)");
    }

    private void section(String title, Stream<String> lines) {
        Stream.concat(Stream.of("", RULE, " " + title, RULE), lines).forEach(out::println);
    }
}
