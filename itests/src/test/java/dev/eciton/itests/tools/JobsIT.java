package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The warnings of {@code --jobs} for stock tasks. */
class JobsIT {
    @TempDir
    Path work;

    @Test
    void aFileSetConflictsWithWhatItsPatternsChooseEvenIfItCameFirst() throws IOException {
        String output = Eciton.in(work)
                .file("classes/old.txt", "")
                .file("build.xml", """
                    <project default="all">
                      <target name="compile">
                        <waitfor checkevery="20"><available file="app.zip"/></waitfor>
                        <touch file="classes/p/A.class" mkdirs="true"/>
                      </target>
                      <target name="zip"><zip destfile="app.zip" basedir="classes" excludes="**/*.log"/></target>
                      <target name="log"><touch file="classes/q/a.log" mkdirs="true"/><touch file="classes/b.log"/></target>
                      <target name="all" depends="compile,zip,log"/>
                    </project>
                    """)
                .run("--jobs", "3")
                .assertSuccess()
                .output();

        assertThat(output.lines().filter(line -> line.contains("--jobs")))
                .singleElement()
                .asString()
                .contains("Add depends=\"compile\" to the target \"zip\"", "(and 1 more)");
    }
}
