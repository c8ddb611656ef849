package dev.eciton.launcher.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Handover;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How clients and retiring daemons choose a slot. */
class SlotsTest {
    @TempDir
    Path folder;

    private Host host;

    @BeforeEach
    void makeUserFolder() throws IOException {
        Files.createDirectory(folder.resolve("daemon"));
        Files.writeString(
                Files.createDirectory(folder.resolve("config")).resolve("framework.properties"), "eciton.daemon.max=2");
        host = new Host(folder.resolve("home").toFile(), folder.toFile());
    }

    private Slot slot(int number) {
        return new Slot(folder.toFile(), String.valueOf(number));
    }

    private Slot awaiting(int number, long secondsAgo) throws IOException {
        new Handover(ProcessHandle.current().pid(), 1, false, false, "a\nnote").write(slot(number));
        slot(number).handover().setLastModified(System.currentTimeMillis() - secondsAgo * 1000);
        return slot(number);
    }

    @Test
    void aReadyDaemonComesFirstAndThenTheOldestReplacement() throws IOException {
        assertThat(Client.warmestFirst(List.of(awaiting(0, 1), awaiting(1, 5), slot(2))))
                .extracting(Slot::name)
                .containsExactly("2", "1", "0");
    }

    @Test
    void aSlotThatAwaitsAReplacementIsTaken() throws IOException {
        awaiting(0, 0);
        try (Starter starter = new Starter(host)) {
            assertThat(starter.claim(null).name()).isEqualTo("1");
        }
        awaiting(1, 0);
        assertThatThrownBy(() -> new Starter(host).claim(null)).hasMessageContaining("eciton.daemon.max is 2");
    }

    @Test
    void aStaleOrDamagedHandoverTakesNoSlot() throws IOException {
        assertThat(Handover.read(awaiting(0, 600)).note()).isEqualTo("a\nnote");
        assertThat(Daemons.isOccupied(slot(0))).isFalse();
        Files.writeString(slot(0).handover().toPath(), "\0\n\n\n\n\n");
        assertThat(Daemons.isOccupied(slot(0))).isFalse();
    }

    @Test
    void theUsersOptionsOverrideThoseForOptimizing() {
        System.setProperty("eciton.launch.options", "-Xmx1g\037");
        Starter starter = new Starter(new Host(host.home(), host.userHome()));
        assertThat(starter.process(slot(0), List.of(), true, Map.of())
                        .environment()
                        .get("ECITON_LAUNCH_OPTIONS"))
                .isEqualTo("@" + host.home() + "/config/optimizing.options\037-Xmx1g\037");
    }
}
