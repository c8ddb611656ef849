package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real plug-ins, as Maven Central has them. Each runs at least twice, and all share the daemons of one user folder. */
class PluginsIT {
    @TempDir
    static Path work;

    private static Path project;

    @BeforeAll
    static void prepare() throws IOException {
        project = Folders.copy(Fixtures.source("plugins"), work.resolve("project"));
    }

    @AfterAll
    static void stop() {
        eciton().run("--stop");
    }

    private static Eciton eciton() {
        return Eciton.in(project).userHome(work.resolve("home")).daemon();
    }

    private static Outcome build(String file, String... more) {
        List<String> arguments = new ArrayList<>(List.of("-f", file, "-Dplugins=" + Fixtures.plugins()));
        arguments.addAll(List.of(more));
        return eciton().run(arguments.toArray(new String[0]));
    }

    @RepeatedTest(2)
    void antContrib() {
        assertThat(Fixtures.printed(build("contrib.xml").assertSuccess()))
                .containsExactly(
                        "aa1",
                        "aa2",
                        "bb1",
                        "bb2",
                        "${twice}",
                        "Till.java",
                        "xyz",
                        "elseif",
                        "${inner}",
                        "caught planned",
                        "finally",
                        "second",
                        "${v}",
                        "third+",
                        "p inherited handed.jar",
                        "q inherited handed.jar",
                        "r ${outer} given",
                        "42 ${scratch}",
                        "7");
    }

    @Test
    void aDaemonRunsThem() {
        assertThat(build("contrib.xml", "-v").assertSuccess().err()).doesNotContain("in this process");
    }

    @Test
    void anExitCodePassesThroughAntContrib() {
        Outcome outcome = build("contrib.xml", "exit");

        assertThat(outcome.exitCode()).isEqualTo(7);
        assertThat(outcome.output())
                .containsPattern("contrib.xml:\\d+: leaving")
                .doesNotContain("The following error");
    }

    @Test
    void theEngineRunsWhatAntContribCalls() {
        assertThat(build("contrib.xml", "failing").assertFailure().output())
                .containsPattern("contrib.xml:\\d+:\\d+: .*\"mesage\"")
                .contains("Did you mean \"message\"?");
    }

    @RepeatedTest(2)
    void ivyFeedsJavac() {
        assertThat(Fixtures.printed(build("ivy.xml").assertSuccess())).containsExactly("total 42");
        assertThat(project.resolve("out/lib/till-1.0.jar"))
                .hasSameBinaryContentAs(project.resolve("out/repository/shop/till-1.0.jar"));
    }

    @Test
    void twoVersionsOfIvyInOneBuild() {
        Outcome outcome = build("ivy.xml", "versions").assertSuccess();

        assertThat(outcome.output()).contains("Apache Ivy 2.4.0", "Apache Ivy 2.5.3");
        assertThat(Fixtures.printed(outcome)).hasSize(2).allMatch(line -> line.endsWith("till-1.0.jar"));
    }

    @RepeatedTest(2)
    void jacocoMeasuresAndReports() throws IOException {
        build("tests.xml", "coverage").assertSuccess();

        // Of the instructions, those of tax() are missed, and those of the constructor and total() covered.
        assertThat(Files.readAllLines(project.resolve("out/coverage.csv")))
                .element(1)
                .asString()
                .startsWith("shop,shop,Till,4,7,");
    }

    @RepeatedTest(2)
    void checkstyleFindsTheMagicNumber() {
        Outcome outcome = build("checkstyle.xml", "-Dcheckstyle=" + Locations.artifact("checkstyle"));

        assertThat(outcome.assertFailure().output()).contains("Till.java:9:24:", "[MagicNumber]", "Got 1 errors");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true, false})
    void junit4FailsTheBuild(boolean fork) {
        Outcome outcome = build("tests.xml", "junit4", "-Dfork=" + fork);

        assertThat(outcome.assertFailure().output()).contains("Tests run: 2, Failures: 1, Errors: 0", "Tests failed");
        assertThat(project.resolve("out/TEST-shop.TillTest.xml")).content().contains("said by the test");
        assertThat(project.resolve("out/junit-noframes.html")).content().contains("TillTest", "planned expected:");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true, false})
    void junit5FailsTheBuild(boolean fork) {
        Outcome outcome = build("tests.xml", "junit5", "-Dfork=" + fork);

        assertThat(outcome.assertFailure().output()).contains("Tests run: 2, Failures: 1");
        assertThat(project.resolve("out/TEST-shop.TillTest.xml")).content().contains("planned ==", "said by the test");
    }
}
