package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.classfile.SoftCache;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;

/**
 * The compiler checks some options only on its command line, such as a {@code -source} without a boot class path. This
 * gets those verdicts by compiling an empty source, and remembers them. Thread-safe.
 */
final class OptionWarnings {
    private static final Set<String> PLAIN = Set.of(
            "-d",
            CompilerArguments.CLASS_PATH,
            CompilerArguments.SOURCE_PATH,
            "-encoding",
            "-g",
            "-g:none",
            "-nowarn",
            "-deprecation",
            "-parameters",
            "-O",
            "--release");
    private static final List<String> ABOUT_THE_SOURCES = List.of(
            "-d",
            "-verbose",
            "-processor",
            CompilerArguments.MODULE_SOURCE_PATH,
            CompilerArguments.SOURCE_PATH,
            "--patch-module",
            "--add-modules",
            "--add-exports",
            "--add-opens",
            "--add-reads");
    private static final Pattern COUNT = Pattern.compile("(\\d+) warnings?(\\R)\\z");

    private final SoftCache<List<String>, Optional<List<String>>> known = new SoftCache<>(200);

    /** The warnings, or nothing if the options are refused. */
    static Optional<List<String>> of(Build build, JavaCompiler compiler, CompilerArguments arguments, View view)
            throws IOException {
        if (arguments.options().stream().allMatch(option -> PLAIN.contains(option.name()))) {
            return Optional.of(List.of());
        }
        List<String> words = new ArrayList<>();
        for (CompilerArguments.Option option : arguments.options()) {
            if (!ABOUT_THE_SOURCES.contains(option.name())) {
                String name = option.name();
                boolean joined = name.endsWith(":") || name.endsWith("=") || name.startsWith("--");
                words.addAll(
                        option.value() == null
                                ? List.of(name)
                                : joined
                                        ? List.of(name + (name.startsWith("--") ? "=" : "") + option.value())
                                        : List.of(name, option.value()));
            }
        }
        words.add("-proc:none");
        List<String> key = new ArrayList<>(words);
        key.addAll(missing(view.search().classPath()));
        key.addAll(missing(arguments.platform()));
        List<String> missingSources = missing(arguments.path(CompilerArguments.SOURCE_PATH));
        key.addAll(missingSources);
        OptionWarnings all = build.getSharedState(OptionWarnings.class, OptionWarnings::new);
        Optional<List<String>> verdict = all.known.get(key);
        return verdict != null ? verdict : all.known.put(key, ask(compiler, words, missingSources));
    }

    private static List<String> missing(List<String> entries) {
        return entries.stream().filter(entry -> !new File(entry).exists()).toList();
    }

    private static Optional<List<String>> ask(JavaCompiler compiler, List<String> options, List<String> missingSources)
            throws IOException {
        Path folder = Files.createTempDirectory("eciton-javac");
        Path source = folder.resolve("Empty.java");
        try {
            List<String> sourcePath = new ArrayList<>(missingSources);
            sourcePath.add(folder.toString());
            List<String> words = new ArrayList<>(options);
            words.addAll(List.of(CompilerArguments.SOURCE_PATH, String.join(File.pathSeparator, sourcePath)));
            words.add(Files.createFile(source).toString());
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            if (compiler.run(null, text, text, words.toArray(new String[0])) != 0) {
                return Optional.empty();
            }
            List<String> lines = text.toString(Charset.defaultCharset()).lines().toList();
            return Optional.of(List.copyOf(lines.subList(0, Math.max(0, lines.size() - 1))));
        } finally {
            Files.deleteIfExists(source);
            Files.delete(folder);
        }
    }

    /** Puts the warnings that a run's messages lack before them, and corrects their count. */
    static String merge(List<String> warnings, String messages) {
        List<String> lacking =
                warnings.stream().filter(line -> !messages.contains(line)).toList();
        if (lacking.isEmpty()) {
            return messages;
        }
        long count = lacking.stream().filter(line -> !line.startsWith(" ")).count();
        Matcher old = COUNT.matcher(messages);
        boolean counted = old.find();
        count += counted ? Long.parseLong(old.group(1)) : 0;
        String end = System.lineSeparator();
        return String.join(end, lacking)
                + end
                + (counted ? messages.substring(0, old.start()) : messages)
                + count
                + (count == 1 ? " warning" : " warnings")
                + end;
    }
}
