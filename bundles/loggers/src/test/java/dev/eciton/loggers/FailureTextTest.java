package dev.eciton.loggers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildException;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailureTextTest {
    @Test
    void aUsersMistakeHasNoStackTraceUnlessVerbose() {
        BuildException mistake = new BuildException("no such file", new IOException("gone")).withHint("Make it.");
        assertThat(FailureText.describe(mistake, false).lines()).containsExactly("no such file", "  Make it.");
        assertThat(FailureText.describe(mistake, true))
                .containsOnlyOnce("no such file")
                .contains("Make it.", "\tat ", "gone");
    }

    @Test
    void anExplainedCauseHasNoStackTrace() {
        assertThat(FailureText.describe(new BuildException("too late", new IllegalStateException()), false))
                .isEqualTo("too late");
    }

    @Test
    void aBugShowsWhereItHappened() {
        assertThat(FailureText.describe(new BuildException(new NullPointerException("x")), false))
                .contains(
                        "Caused by: java.lang.NullPointerException",
                        "\tat " + getClass().getName());
    }

    @Test
    void timesAreWordedAsInAnt() {
        assertThat(Stream.of(0, 1, 59, 60, 61, 7322).map(seconds -> Elapsed.inWords(TimeUnit.SECONDS.toNanos(seconds))))
                .containsExactly(
                        "0 seconds",
                        "1 second",
                        "59 seconds",
                        "1 minute 0 seconds",
                        "1 minute 1 second",
                        "122 minutes 2 seconds");
    }
}
