package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiler that a task asks for, by one of Ant's names or an adapter's class, and the Java version that it stands for. */
record CompilerChoice(String name, int version) {
    private static final String MODERN = "modern";
    private static final String CURRENT = "javac10+";
    private static final String EXTERNAL = "extJavac";
    private static final List<String> NAMES = List.of(
            MODERN,
            EXTERNAL,
            CURRENT,
            "classic",
            "javac1.1",
            "javac1.2",
            "javac1.3",
            "javac1.4",
            "javac1.5",
            "javac1.6",
            "javac1.7",
            "javac1.8",
            "javac1.9",
            "javac9");

    static CompilerChoice of(Task task, @Nullable String attribute, boolean fork) {
        String asked = attribute != null ? attribute : task.getProject().getProperty("build.compiler");
        String wanted = asked == null ? CURRENT : asked;
        for (String name : NAMES) {
            if (name.equalsIgnoreCase(wanted)) {
                return new CompilerChoice(fork ? EXTERNAL : name, versionOf(name));
            }
        }
        return new CompilerChoice(wanted, Runtime.version().feature());
    }

    private static int versionOf(String name) {
        return name.startsWith("javac1.")
                ? Integer.parseInt(name.substring("javac1.".length()))
                : Runtime.version().feature();
    }

    /** Whether it is none of the JDK's, and so one that only Ant's own task can run. */
    boolean isAdapter() {
        return !NAMES.contains(name);
    }

    boolean isExternal() {
        return name.equals(EXTERNAL);
    }

    /** The arguments for this compiler or, if there is none, those for its other name. */
    List<String> select(List<CompilerArgument> arguments) {
        List<String> words = wordsFor(name, arguments);
        return words.isEmpty() && !isAdapter()
                ? wordsFor(name.startsWith("javac") ? MODERN : CURRENT, arguments)
                : words;
    }

    private static List<String> wordsFor(String compiler, List<CompilerArgument> arguments) {
        List<String> words = new ArrayList<>();
        for (CompilerArgument argument : arguments) {
            if (argument.isFor(compiler)) {
                Collections.addAll(words, argument.getParts());
            }
        }
        return words;
    }
}
