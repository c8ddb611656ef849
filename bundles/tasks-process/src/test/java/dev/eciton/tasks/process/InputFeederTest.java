package dev.eciton.tasks.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
@Timeout(60)
class InputFeederTest {
    @Test
    void givesBackWhatTheProgramLeaves() throws Exception {
        InputStream console = new ByteArrayInputStream("one\ntwo\n".getBytes(StandardCharsets.UTF_8));

        assertThat(share(console, "read line; echo got $line")).isEqualTo("got one\n");
        assertThat(share(console, "true")).isEmpty();
        assertThat(console).hasContent("two\n");
    }

    @Test
    void passesOnTheEndOfTheInput() throws Exception {
        String text = "0123456789".repeat(2000);

        assertThat(share(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "cat"))
                .isEqualTo(text);
    }

    @Test
    void leavesNoThreadWaitingForInputThatComesLater() throws Exception {
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            InputStream console = new BufferedInputStream(new PipedInputStream(keyboard));

            share(console, "sleep 0.05");
            keyboard.write('x');

            assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(thread -> thread.getName().startsWith("input of"));
            assertThat(console.read()).isEqualTo('x');
        }
    }

    private static String share(InputStream console, String script) throws Exception {
        Process process = new ProcessBuilder("sh", "-c", script).start();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (InputFeeder feeder = new InputFeeder(process);
                RunningProcess running = new RunningProcess(process, out, out)) {
            feeder.share(console);
            running.await(0, () -> {});
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
