package dev.eciton.ant.bridge.internal.home;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The scripts by which a build starts another as {@code ${ant.home}/bin/ant}. */
final class StartScripts {
    private StartScripts() {}

    /** The scripts by name. They start a distribution; in a container that has none, Apache Ant from the home's jars. */
    static Map<String, String> of(Path home, @Nullable String distribution) {
        Path script = distribution == null ? null : Path.of(distribution, "ant", "bin", "ant");
        if (script != null && script.toFile().isFile()) {
            return scripts(List.of(script.toString()), List.of(script + ".bat"));
        }
        List<String> ant = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dant.home=" + home,
                "-jar",
                home.resolve("lib/ant-launcher.jar").toString());
        return scripts(ant, ant);
    }

    private static Map<String, String> scripts(List<String> shell, List<String> batch) {
        return Map.of(
                "bin/ant",
                shell.stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$@\"\n")),
                "bin/ant.bat",
                batch.stream()
                        .map(word -> '"' + word.replace("%", "%%") + '"')
                        .collect(Collectors.joining(" ", "@", " %*\r\n")));
    }
}
