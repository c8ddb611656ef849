package dev.eciton.itests.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.eciton.itests.support.AntUnitRun;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * A task whose effects are complete touches no file in the test's folder without recording it, as strace shows for each
 * bundle's AntUnit files. {@code -Dbundle=tasks-core} selects one bundle.
 */
@Tag("slow")
class RecordedEffectsIT {
    private static final String JOIN =
            "<taskdef name='traced' classname='" + MarkingListener.class.getName() + "&#36;Join'/><traced/>";

    @TempDir
    Path work;

    @BeforeAll
    static void needsStrace() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, "strace").canExecute()),
                "strace is not installed");
    }

    @TestFactory
    Stream<DynamicTest> theStockLibrariesRecordAllThatTheyTouch() throws IOException {
        return Locations.bundleModules().stream()
                .filter(module -> Files.isDirectory(module.resolve("src/test/antunit")))
                .filter(module -> module.endsWith(
                        System.getProperty("bundle", module.getFileName().toString())))
                .map(module -> dynamicTest(module.getFileName().toString(), () -> check(module)));
    }

    private void check(Path module) throws IOException {
        Path folder = work.resolve(module.getFileName());
        Path suite = folder.resolve("suite");
        Folders.copy(module.resolve("src/test/antunit"), suite);
        List<String> files = Folders.walk(suite).stream()
                .map(file -> suite.relativize(file).toString())
                .filter(file -> file.endsWith("-test.xml"))
                .toList();
        for (Path file : Folders.walk(suite)) {
            String text = file.toString().endsWith(".xml") ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
            if (text.contains("<target name=\"test")) {
                Files.writeString(
                        file, text.replaceFirst("<project\\b[^>]*>", "$0" + JOIN), StandardCharsets.ISO_8859_1);
            }
        }
        Trace trace = new Trace(folder.resolve("trace"), folder.resolve("run"));

        AntUnitRun run = AntUnitRun.of(suite, files, folder.resolve("run"), in -> trace.eciton(), "--no-ant");
        run.outcome().assertSuccess();

        Trace.Findings findings = trace.findings();
        System.out.println(
                module.getFileName() + ": " + findings.touches() + " touches by tasks with complete effects");
        findings.unrecorded().forEach(System.out::println);
        assertThat(findings.unrecorded()).isEmpty();
        assertThat(findings.tasks())
                .as("the trace sees the tests' tasks")
                .isGreaterThan(run.cases().size());
        assertThat(findings.touches()).isPositive();
    }

    @Test
    void eachKindOfUnrecordedUseIsSeen() throws IOException {
        Trace trace = new Trace(work.resolve("trace"), work.resolve("run"), Careless.class);
        var eciton = trace.eciton();
        for (String name : List.of("input", "old", "folder/entry")) {
            eciton.file("careless/" + name, "").file("honest/" + name, "");
        }

        eciton.file("build.xml", """
                <project>
                  <taskdef name="careless" classname="%s"/>
                  <careless records="true"/>
                  <careless/>
                </project>
                """.formatted(Careless.class.getName()))
                .run("--no-ant")
                .assertSuccess();

        assertThat(trace.findings().unrecorded())
                .allMatch(line -> line.startsWith("build.xml:4"))
                .map(line -> line.substring(line.indexOf("> ") + 2))
                .contains(
                        "LOOKS_FOR careless/missing",
                        "OPENS careless/input",
                        "OPENS careless/folder",
                        "DELETES careless/old",
                        "WRITES careless/output",
                        "WRITES careless/one",
                        "WRITES careless/two");
    }

    /** The AntUnit files are too small for the way that fills a new folder aside. */
    @Test
    void manyFilesAreRecordedOneByOne() throws IOException {
        Trace trace = new Trace(work.resolve("trace"), work.resolve("run"));
        var eciton = trace.eciton();
        for (int i = 0; i < 200; i++) {
            eciton.file("in/" + i % 7 + "/" + i, "content");
        }

        eciton.file("build.xml", """
                <project>
                  <copy todir="out/copy"><fileset dir="in"/></copy>
                  <zip destfile="out/all.zip" basedir="out/copy"/>
                  <move file="out/copy" tofile="out/moved"/>
                  <delete dir="out"/>
                </project>
                """).run("--no-ant").assertSuccess();

        Trace.Findings findings = trace.findings();
        assertThat(findings.unrecorded()).isEmpty();
        assertThat(findings.touches()).isGreaterThan(800);
    }
}
