package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.eciton.itests.support.AntUnitRun;
import dev.eciton.itests.support.BuildTool;
import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.RealAnt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Ant's tasks and native ones share one build. The same files run on Apache Ant, to prove that they expect what it does. */
class SharingIT {
    @TempDir
    static Path work;

    @BeforeAll
    static void prepare() throws IOException {
        Path suite = Folders.copy(Fixtures.source("suite"), work.resolve("suite"));
        Properties jars = new Properties();
        jars.setProperty("legacy.jar", Fixtures.legacyJar(work).toString());
        jars.setProperty("plugins", Fixtures.plugins().toString());
        try (OutputStream out = Files.newOutputStream(suite.resolve("jars.properties"))) {
            jars.store(out, null);
        }
    }

    @TestFactory
    Stream<DynamicTest> onEciton() throws IOException {
        return run("eciton", Eciton::in);
    }

    @TestFactory
    Stream<DynamicTest> onAnt() throws IOException {
        return run("ant", RealAnt::in);
    }

    private static Stream<DynamicTest> run(String name, Function<Path, BuildTool<?>> tool) throws IOException {
        AntUnitRun run = AntUnitRun.of(
                work.resolve("suite"), List.of("project-test.xml", "types-test.xml"), work.resolve(name), tool);
        run.outcome().assertSuccess();
        return run.cases().stream()
                .map(test ->
                        dynamicTest(test.name(), () -> assertThat(test.fault()).isEmpty()));
    }
}
