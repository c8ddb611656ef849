package dev.eciton.tasks.test.internal.run;

import dev.eciton.tasks.test.internal.select.ClassPathIndex;
import java.nio.file.Path;
import java.util.List;

/** What tests get of the build's own class path: Ant's jars, and those of {@code -lib} and the task's {@code <taskdef>}. */
public final class BuildClassPath {
    public static final List<String> ANT =
            List.of("org/apache/tools/ant/launch/Launcher.class", "org/apache/tools/ant/Project.class");
    public static final String JUNIT = "junit/framework/TestCase.class";
    public static final String LAUNCHER = "org/junit/platform/launcher/Launcher.class";

    /** A class of each jar of JUnit's, and of what it needs. */
    public static final List<String> FRAMEWORKS = List.of(
            JUNIT,
            LAUNCHER,
            "org/hamcrest/SelfDescribing.class",
            "org/opentest4j/AssertionFailedError.class",
            "org/junit/platform/commons/JUnitException.class",
            "org/junit/platform/engine/TestEngine.class",
            "org/junit/jupiter/api/Test.class",
            "org/junit/jupiter/engine/JupiterTestEngine.class",
            "org/junit/jupiter/params/ParameterizedTest.class",
            "org/junit/vintage/engine/VintageTestEngine.class");

    private final List<String> entries;
    private final ClassPathIndex index;

    BuildClassPath(List<String> entries, ClassPathIndex index) {
        this.entries = entries;
        this.index = index;
    }

    /** The entries that hold some names. */
    public List<String> holding(List<String> names) {
        return names.stream()
                .flatMap(name -> index.find(name).stream())
                .map(Path::toString)
                .distinct()
                .toList();
    }

    /** All but Eciton's own API. */
    public List<String> all() {
        List<String> own = holding(List.of(
                "dev/eciton/api/Task.class",
                "dev/eciton/types/Path.class",
                "dev/eciton/tasks/process/ProcessTask.class"));
        return entries.stream().filter(entry -> !own.contains(entry)).toList();
    }

    /** Class paths in a row, with each entry once. */
    public static List<String> join(List<List<String>> parts) {
        return parts.stream().flatMap(List::stream).distinct().toList();
    }
}
