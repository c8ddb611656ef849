package dev.eciton.shell.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class RelayTest {
    @Test
    void anInterruptedThreadStillWritesAndSoDoesOneAfterTheClose() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Relay relay = new Relay();
        PrintStream out = relay.output(
                new PrintStream(Channels.newOutputStream(Channels.newChannel(screen)), true, StandardCharsets.UTF_8));
        Thread.currentThread().interrupt();
        out.print("cancelled");
        assertThat(Thread.interrupted()).isTrue();
        relay.close();
        out.print(", stopped");

        assertThat(screen.toString(StandardCharsets.UTF_8)).isEqualTo("cancelled, stopped");
    }

    @Test
    void aClosedViewTakesNoMoreInput() throws IOException {
        InputStream keys = new ByteArrayInputStream(new byte[] {1, 2});
        try (Relay relay = new Relay()) {
            Relay.Input in = relay.input(keys);
            assertThat(in.read()).isEqualTo(1);
            in.close();
            assertThat(in.read()).isEqualTo(-1);
        }
        assertThat(keys.read()).isEqualTo(2);
    }
}
