package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.eciton.itests.support.AntUnitRun;
import dev.eciton.itests.support.BuildTool;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.RealAnt;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each bundle's {@code src/test/antunit} files on Eciton's native definitions, and on Apache Ant to prove that
 * they expect what Ant does. {@code -Dbundle=tasks-core} selects one bundle.
 */
class StockLibrariesIT {
    private static final String SUITE = "src/test/antunit";

    @TempDir
    Path work;

    @TestFactory
    List<DynamicNode> onEciton() throws IOException {
        return runBundles(file -> true, Eciton::in, "--no-ant");
    }

    @TestFactory
    List<DynamicNode> onAnt() throws IOException {
        return runBundles(file -> !("/" + file).contains("/eciton-only/"), RealAnt::in);
    }

    @Test
    void faultsAreSeenOnEciton() throws IOException {
        assertFaultsAreSeen(Eciton::in, "--no-ant");
    }

    @Test
    void faultsAreSeenOnAnt() throws IOException {
        assertFaultsAreSeen(RealAnt::in);
    }

    private void assertFaultsAreSeen(Function<Path, BuildTool<?>> tool, String... arguments) throws IOException {
        Path suite = Files.createDirectories(work.resolve("control"));
        Files.writeString(suite.resolve("a-test.xml"), """
                <project xmlns:au="antlib:org.apache.ant.antunit">
                  <target name="testPasses"><au:assertFileExists file="${antunit.tmpdir}"/></target>
                  <target name="testFails"><au:assertEquals expected="a" actual="b"/></target>
                  <target name="testBreaks"><nosuchtask/></target>
                </project>
                """);
        Files.writeString(suite.resolve("empty-test.xml"), "<project/>");

        AntUnitRun run =
                AntUnitRun.of(suite, List.of("a-test.xml", "empty-test.xml"), work.resolve("run"), tool, arguments);

        assertThat(run.cases())
                .as(run.outcome().output())
                .map(test -> test.name() + (test.fault().isPresent() ? " failed" : " passed"))
                .containsExactlyInAnyOrder(
                        "testPasses passed", "testFails failed", "testBreaks failed", "report failed");
    }

    private List<DynamicNode> runBundles(
            Predicate<String> selected, Function<Path, BuildTool<?>> tool, String... arguments) throws IOException {
        List<DynamicNode> bundles = new ArrayList<>();
        for (Path module : Locations.bundleModules()) {
            String name = module.getFileName().toString();
            Path suite = module.resolve(SUITE);
            List<String> files = testFiles(suite).stream().filter(selected).toList();
            if (!files.isEmpty() && System.getProperty("bundle", name).equals(name)) {
                AntUnitRun run = AntUnitRun.of(suite, files, work.resolve(name), tool, arguments);
                DynamicTest process =
                        dynamicTest("the process ends well", () -> run.outcome().assertSuccess());
                bundles.add(dynamicContainer(
                        name,
                        Stream.concat(Stream.of(process), run.cases().stream().map(StockLibrariesIT::test))));
            }
        }
        return bundles;
    }

    private static List<String> testFiles(Path suite) throws IOException {
        if (!Files.isDirectory(suite)) {
            return List.of();
        }
        return Folders.walk(suite).stream()
                .map(file -> suite.relativize(file).toString().replace(File.separatorChar, '/'))
                .filter(file -> file.endsWith("-test.xml"))
                .toList();
    }

    private static DynamicTest test(AntUnitRun.Case result) {
        String name = result.file() + " " + result.name();
        return dynamicTest(name, () -> {
            result.fault().ifPresent(fault -> fail(name + ": " + fault));
            assumeFalse(result.skipped());
        });
    }
}
