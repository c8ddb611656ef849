package dev.eciton.itests.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A process that a test types to, and whose answers it waits for. */
final class Dialogue implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Process process;
    private final Path screen;
    private int seen;

    Dialogue(ProcessBuilder builder, Path screen) throws IOException {
        this.screen = screen;
        process = builder.redirectErrorStream(true)
                .redirectOutput(screen.toFile())
                .start();
    }

    Dialogue type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
        return this;
    }

    /** Waits for a text to follow the last one that was expected. */
    Dialogue expect(String text) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline) && screen().indexOf(text, seen) < 0) {
            Thread.sleep(20);
        }
        String all = screen();
        assertThat(all.substring(seen)).contains(text);
        seen = all.indexOf(text, seen) + text.length();
        return this;
    }

    String screen() throws IOException {
        return new String(Files.readAllBytes(screen), UTF_8);
    }

    /** Ends the input, and waits for the exit code. */
    int finish() throws IOException, InterruptedException {
        process.getOutputStream().close();
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(screen())
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
