package dev.eciton.tasks.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class RunningProcessTest {
    @Test
    void anInterruptKillsTheProcessAndItsDescendants() throws Exception {
        Process process = new ProcessBuilder("sh", "-c", "sleep 600 & echo started; wait").start();
        List<ProcessHandle> descendants = new ArrayList<>();
        OutputStream interrupter = new OutputStream() {
            @Override
            public void write(int b) {
                process.descendants().forEach(descendants::add);
                Thread.currentThread().interrupt();
            }
        };

        try (RunningProcess running = new RunningProcess(process, interrupter, interrupter)) {
            assertThatThrownBy(() -> running.await(0, () -> {})).isInstanceOf(InterruptedException.class);
        }

        assertThat(process.isAlive()).isFalse();
        // One that is dead but not yet reaped still counts as alive, and has no command.
        assertThat(descendants)
                .isNotEmpty()
                .allMatch(child -> child.info().command().isEmpty());
    }

    @Test
    void keepsAllOutputOfProgramsThatEndAtOnce() throws Exception {
        for (int i = 0; i < 100; i++) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try (RunningProcess running = new RunningProcess(new ProcessBuilder("seq", "20000").start(), out, out)) {
                assertThat(running.await(0, () -> {})).isEqualTo(new ChildProcess.Result(0, false));
            }
            assertThat(out.size()).isEqualTo(108_894);
        }
    }
}
