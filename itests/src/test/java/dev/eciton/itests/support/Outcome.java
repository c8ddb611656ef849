package dev.eciton.itests.support;

import static org.assertj.core.api.Assertions.assertThat;

/** What a finished process left: its exit code, standard output and standard error. */
public record Outcome(int exitCode, String out, String err) {
    /** Standard output, then standard error. */
    public String output() {
        return out + err;
    }

    public Outcome assertSuccess() {
        assertThat(exitCode).as("exit code, after this output:%n%s", output()).isZero();
        return this;
    }

    public Outcome assertFailure() {
        assertThat(exitCode).as("exit code, after this output:%n%s", output()).isNotZero();
        return this;
    }
}
