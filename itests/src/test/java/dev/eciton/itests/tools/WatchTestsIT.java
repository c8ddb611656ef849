package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The edit-and-test loop. */
@Tag("slow")
class WatchTestsIT {
    @TempDir
    Path work;

    @TempDir
    Path outside;

    @Test
    void eachEditRunsTheClassesThatItAffects() throws Exception {
        String test = "public class %s { @org.junit.Test public void passes() { %s } }";
        Eciton eciton = Eciton.in(work)
                .file("build.xml", """
                        <project>
                          <path id="path" path="classes:resources:%1$s/junit.jar:%1$s/hamcrest-core.jar"/>
                          <mkdir dir="classes"/>
                          <javac srcdir="src" destdir="classes" classpathref="path" includeantruntime="false"/>
                          <junit fork="true" printsummary="true" haltonfailure="true">
                            <classpath refid="path"/>
                            <formatter type="xml"/>
                            <batchtest todir="reports"><sort><fileset dir="src" includes="*Test.java"/></sort></batchtest>
                          </junit>
                          <junitreport todir="reports"><fileset dir="reports"/><report todir="reports/html"/></junitreport>
                        </project>
                        """.formatted(Locations.artifact("plugins")))
                .file("resources/menu.txt", "tea")
                .file("src/Till.java", "class Till { static void open() {} }")
                .file("src/MenuTest.java", test.formatted("MenuTest", "getClass().getResource(\"menu.txt\");"))
                .file("src/TillTest.java", test.formatted("TillTest", "Till.open();"));

        try (Watcher watch = new Watcher(eciton.processBuilder("--watch", "--affected"), outside.resolve("log"))) {
            assertThat(watch.nextBuild()).contains("Skipped 0 of 2", "BUILD SUCCESSFUL");
            watch.assertQuiet();

            eciton.file("src/Till.java", "class Till { static void open() { throw new Error(); } }");
            assertThat(watch.nextBuild()).contains("Skipped 1 of 2", "--test 'TillTest#passes'");
            eciton.file("src/Till.java", "class Till { static void open() {} }");
            assertThat(watch.nextBuild()).contains("Skipped 1 of 2", "Running TillTest", "BUILD SUCCESSFUL");
            eciton.file("resources/menu.txt", "coffee");
            assertThat(watch.nextBuild()).contains("Skipped 1 of 2", "Running MenuTest");
            watch.assertQuiet();
        }
    }
}
