package dev.eciton.tasks.test.internal.format;

import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.runner.Role;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The format {@code failure} of {@code <junit>}: the source of a suite of all tests that have failed in this build. */
public final class FailureCollector {
    private final Map<File, Set<String>> suites = new HashMap<>();

    /**
     * Adds the failed tests of a class to a suite.
     *
     * @param stem the source file, without its extension
     */
    public static void add(Project project, File stem, ClassResult result) throws IOException {
        if (result.hasFailed()) {
            project.getBuild()
                    .getState(FailureCollector.class, FailureCollector::new)
                    .write(project, stem, result);
        }
    }

    private synchronized void write(Project project, File stem, ClassResult result) throws IOException {
        Set<String> tests = suites.computeIfAbsent(stem, each -> new TreeSet<>());
        for (Case each : result.cases()) {
            String method = each.method();
            if (each.hasFailed() && method != null && !each.className().startsWith("junit.")) {
                String type = each.className().replace('$', '.');
                // Only a test of JUnit 3 can be made from its name.
                tests.add(
                        each.role() == Role.TEST_CASE
                                ? "new " + type + "(\"" + method + "\")"
                                : "new JUnit4TestAdapter(" + type + ".class)");
            }
        }
        String source = """
                import junit.framework.*;
                public class %1$s extends TestCase {
                    public %1$s(String testname) {
                        super(testname);
                    }
                    public static Test suite() {
                        TestSuite suite = new TestSuite();
                %2$s        return suite;
                    }
                }
                """.formatted(
                        stem.getName(),
                        tests.stream()
                                .map(test -> "        suite.addTest(" + test + ");\n")
                                .collect(Collectors.joining()));
        FileReplacement.write(project, Path.of(stem + ".java"), source.getBytes(Charset.defaultCharset()));
    }
}
