package dev.eciton.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.protocol.Connection;
import dev.eciton.protocol.Frame;
import dev.eciton.protocol.Message;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A daemon does not grow. The test speaks the protocol itself, since a thousand clients would take minutes. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class DaemonEnduranceIT {
    /** The threads of the last client, and spare ones in the JDK's pools. */
    private static final int ON_THEIR_WAY_OUT = 5;

    @TempDir
    Path folder;

    private Path project;
    private Map<String, String> identity;

    private Eciton eciton() {
        return Eciton.in(folder).userHome(folder.resolve("user")).daemon().env("ECITON_OPTS", "-Deciton.archive=false");
    }

    @AfterEach
    void stop() {
        eciton().run("--stop").assertSuccess();
    }

    @Test
    void staysSmallOverAThousandBuilds() throws Exception {
        project = Probes.project(folder);
        eciton().run("hello").assertSuccess();
        Path proc = Path.of("/proc/" + Probes.daemons(eciton()).get(0));
        List<String> commandLine =
                List.of(Files.readString(proc.resolve("cmdline")).split("\0"));
        identity =
                Request.pairUp(commandLine.subList(commandLine.indexOf("--internal-daemon") + 2, commandLine.size()));

        long[] early = measureAfter(100);
        long[] late = measureAfter(900);
        long residentKilobytes = Long.parseLong(
                Files.readString(proc.resolve("status")).replaceFirst("(?s).*VmRSS:\\s*([0-9]+).*", "$1"));
        assertThat(residentKilobytes).isLessThan(200_000);
        List<String> names = List.of("live heap", "metaspace", "threads", "open files");
        for (int i = 0; i < names.size(); i++) {
            assertThat(late[i])
                    .as(names.get(i))
                    .isPositive()
                    .isLessThanOrEqualTo(early[i] + Math.max(early[i] / 10, ON_THEIR_WAY_OUT));
        }
    }

    private long[] measureAfter(int builds) throws IOException {
        for (int i = 0; i < builds; i++) {
            assertThat(i % 10 == 0 ? build("-Daction=look") : build("hello")).contains("BUILD SUCCESSFUL");
        }
        String figures = build("-Daction=measure").replaceFirst("(?s).*measured ([0-9 ]+).*", "$1");
        return Stream.of(figures.split(" ")).mapToLong(Long::parseLong).toArray();
    }

    private String build(String argument) throws IOException {
        Path socket =
                new Slot(folder.resolve("user").toFile(), "0").socket().toPath().toRealPath();
        try (Connection daemon = new Connection(SocketChannel.open(UnixDomainSocketAddress.of(socket)))) {
            daemon.write(new Request(
                            identity,
                            List.of(argument),
                            Map.of("PATH", System.getenv("PATH")),
                            project.toString(),
                            "022",
                            false)
                    .toFrame());
            assertThat(daemon.read().kind()).isEqualTo(Message.ACCEPTED);
            daemon.write(Frame.of(Message.GO));
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            for (Frame frame = daemon.read(); frame.kind() != Message.EXIT; frame = daemon.read()) {
                output.writeBytes(frame.payload());
            }
            return output.toString(StandardCharsets.UTF_8);
        }
    }
}
