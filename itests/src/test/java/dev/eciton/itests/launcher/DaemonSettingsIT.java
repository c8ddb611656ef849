package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A system property that the JDK reads only once counts for the build that sets it, and for no other. */
@Tag("slow")
class DaemonSettingsIT extends SharedUserFolder {
    private static final String HEADERS = "sun.net.http.allowRestrictedHeaders";

    private Eciton eciton;

    @BeforeEach
    void makeProject() throws IOException {
        Probes.copyClasses(Settings.class, folder);
        Files.createDirectory(folder.resolve("mine"));
        eciton = withOptions("-Deciton.daemon.max=1")
                .file("jul.properties", ".level=FINE")
                .file("build.xml", """
                <project default="run">
                  <presetdef name="run"><java classname="%s" classpath="classes" failonerror="true"/></presetdef>
                  <target name="run"><run><arg line="${way} ${key} ${value}"/></run></target>
                  <target name="nested"><run><arg value="none"/><sysproperty key="${key}" value="${value}"/></run></target>
                </project>
                """.formatted(Settings.class.getName()));
    }

    private String run(String way, String key, String value) {
        Outcome outcome =
                eciton.run("-Dway=" + way, "-Dkey=" + key, "-Dvalue=" + value, way.equals("nested") ? way : "run");
        assertThat(outcome.assertSuccess().err()).isEmpty();
        return outcome.out();
    }

    private void assertUnset() {
        assertThat(run("none", "", ""))
                .contains("header null", "level INFO", "TLSv1.3")
                .doesNotContain("folder mine");
    }

    @ParameterizedTest
    @CsvSource({
        "nested, java.io.tmpdir, mine, folder mine",
        "each, java.util.logging.config.file, jul.properties, level FINE",
        "reflection, jdk.tls.client.protocols, TLSv1.2, protocols [TLSv1.2]",
        "copy, " + HEADERS + ", true, header set"
    })
    void itIsHeededWhetherOrNotAnEarlierBuildHadItRead(String way, String key, String value, String effect) {
        assertUnset();
        assertThat(run(way, key, value)).as("after a build that had it read").contains(effect);
        assertThat(run(way, key, value)).as("in a new daemon").contains(effect);
        assertUnset();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void itIsReadAgainOnEachJdk(Path jdk) {
        eciton.env("JAVA_HOME", jdk.toString()).run("--stop").assertSuccess();

        assertUnset();
        assertThat(run("plain", HEADERS, "true")).contains("header set");

        eciton.run("--stop").assertSuccess();
    }

    @Test
    void oneThatComesTooLateInAFreshProcessDoesSoEachTime() {
        eciton.run("--stop").assertSuccess();
        for (int build = 0; build < 2; build++) {
            assertThat(run("late", HEADERS, "true")).contains("header null").doesNotContain("header set");
        }
    }
}
