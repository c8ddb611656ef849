package dev.eciton.daemon.internal.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemoteInputTest {
    private final Deque<String> typed = new ArrayDeque<>(List.of("abc", "de", ""));
    private final RemoteInput in = new RemoteInput(this::answer);

    private void answer() {
        in.receive(typed.remove().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void fetchesNoMoreThanIsRead() throws IOException {
        assertThat(typed).hasSize(3);
        assertThat(in.read()).isEqualTo('a');
        assertThat(typed).hasSize(2);
        assertThat(in).hasContent("bcde");
    }

    @Test
    void aMarkSurvivesTheNextFetch() throws IOException {
        in.read();
        in.mark(10);
        assertThat(in.readNBytes(3)).asString(StandardCharsets.UTF_8).isEqualTo("bcd");
        in.reset();
        assertThat(in.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo("bcde");
    }

    @Test
    void aMarkEndsAtItsLimit() throws IOException {
        in.mark(1);
        in.readAllBytes();
        assertThatThrownBy(in::reset).isInstanceOf(IOException.class);
    }
}
