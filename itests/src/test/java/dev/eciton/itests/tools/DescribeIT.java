package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Outcome;
import org.junit.jupiter.api.Test;

/** {@code --describe} and {@code --check}. */
class DescribeIT extends Installed {
    @Test
    void describesATaskWithNoBuildFile() {
        assertThat(eciton().run("--describe", "copy").assertSuccess().out())
                .contains("copy: task from dev.eciton.tasks.files")
                .containsPattern("todir +file +\\w")
                .containsPattern("overwrite +boolean")
                .contains("Nested elements:", "filterchain", "fileset");
    }

    @Test
    void suggestsANameForAMistypedOne() {
        assertThat(eciton().run("--describe", "coppy").assertFailure().err()).contains("Did you mean \"copy\"?");
    }

    @Test
    void checkReportsFaultsAndTheBridgeAndRunsNothing() {
        Outcome outcome = eciton().file("build.xml", """
                        <project default="a">
                          <touch file="top-level"/>
                          <target name="a" depends="prepar">
                            <touch file="ran"/>
                            <copy todri="out"/>
                            <ecko/>
                            <xmlvalidate file="build.xml"/>
                          </target>
                          <target name="prepare"/>
                        </project>
                        """).run("--check");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("build.xml:3:", "Did you mean \"prepare\"?")
                .contains("build.xml:5:", "Did you mean \"todir\"?")
                .contains("build.xml:6:", "Did you mean \"echo\"?")
                .containsPattern("build.xml:7:.*xmlvalidate")
                .contains("bridge");
        assertThat(work.toFile().list()).containsExactly("build.xml");
    }

    @Test
    void checkPassesACorrectBuild() {
        eciton().file("build.xml", "<project><touch file='ran'/></project>")
                .run("--check")
                .assertSuccess();

        assertThat(work.resolve("ran")).doesNotExist();
    }
}
