package dev.eciton.itests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A running {@code eciton --watch}. */
final class Watcher implements AutoCloseable {
    private static final String AT_REST = "Watching for changes";
    /** Several rounds of polling. */
    private static final long QUIET_MILLIS = 700;

    private final Process process;
    private final Path log;
    private int seen;

    Watcher(ProcessBuilder builder, Path log) throws IOException {
        this.log = log;
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    /** Waits for the next build to end, and gives its output. */
    String nextBuild() throws InterruptedException {
        await(() -> output().indexOf(AT_REST, seen) >= 0);
        int start = seen;
        seen = output().indexOf(AT_REST, seen) + AT_REST.length();
        return output().substring(start, seen);
    }

    void assertQuiet() throws InterruptedException {
        Thread.sleep(QUIET_MILLIS);
        assertThat(output().substring(seen)).doesNotContain("Changed");
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.getAsBoolean()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as("still watching, after this output:%n%s", output())
                    .isTrue();
            Thread.sleep(30);
        }
    }

    /** Sends a signal, and gives the exit code. */
    int end(String signal) throws IOException, InterruptedException {
        new ProcessBuilder(List.of("sh", "-c", "kill -s " + signal + " " + process.pid()))
                .start()
                .waitFor();
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("ended").isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }

    private String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
