package dev.eciton.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.deploy.Lease;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A deployed bundle's data outlives its revision and its process. */
class DataAreasTest {
    private Container container;

    @TempDir
    Path dir;

    @BeforeEach
    void start() throws Exception {
        container = new Container(dir);
    }

    @AfterEach
    void stop() throws Exception {
        container.close();
    }

    private Lease deploy(int version) throws IOException {
        Files.write(
                Files.createDirectories(container.deployFolder()).resolve("demo.jar"),
                Jars.bundle("demo", String.valueOf(version)).bytes());
        return container.lease();
    }

    private Path area(Lease lease) {
        return area(container, lease);
    }

    private static Path area(Container owner, Lease lease) {
        long id = lease.libraries().get(0).bundleId().orElseThrow();
        return owner.context().getBundle(id).getDataFile("").toPath();
    }

    private static void write(Path area, String name, String text, int second) throws IOException {
        Path file = area.resolve(name);
        Files.createDirectories(file.getParent());
        Files.setLastModifiedTime(Files.writeString(file, text), FileTime.from(Instant.ofEpochSecond(second)));
    }

    private Map<String, String> content() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Lease lease = container.lease();
                Stream<Path> files = Files.walk(area(lease))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    @Test
    void whatAReplacedRevisionWritesLateReachesThoseAfterIt() throws Exception {
        Lease first = deploy(1);
        for (String name : new String[] {"same", "changed", "deleted", "old-wins", "new-wins", "wanted"}) {
            write(area(first), name, "before", 1);
        }
        Lease second = deploy(2);
        deploy(3).close();
        write(area(first), "changed", "first", 2);
        write(area(first), "sub/added", "first", 2);
        write(area(first), "old-wins", "first", 4);
        write(area(first), "new-wins", "first", 2);
        Files.delete(area(first).resolve("deleted"));
        Files.delete(area(first).resolve("wanted"));
        write(area(second), "old-wins", "second", 3);
        write(area(second), "new-wins", "second", 3);
        write(area(second), "wanted", "second", 3);
        second.close();
        first.close();

        Map<String, String> expected = Map.of(
                "same", "before",
                "changed", "first",
                "added", "first",
                "old-wins", "first",
                "new-wins", "second",
                "wanted", "second");
        assertThat(content()).isEqualTo(expected);
        stop();
        start();
        assertThat(content()).isEqualTo(expected);
    }

    @Test
    void aLateWriteDoesNotBringBackTheDataOfADeletedLibrary() throws Exception {
        try (Lease lease = deploy(1)) {
            container.deployer().undeploy("demo");
            write(area(lease), "late", "text", 1);
        }
        deploy(2).close();

        assertThat(content()).isEmpty();
    }

    @Test
    void twoProcessesKeepEachOthersFiles() throws Exception {
        try (Lease lease = deploy(1)) {
            try (Container other = new Container(dir, "other");
                    Lease theirs = other.lease()) {
                write(area(other, theirs), "theirs", "b", 1);
            }
            write(area(lease), "ours", "a", 1);
        }
        deploy(2).close();

        assertThat(content()).isEqualTo(Map.of("ours", "a", "theirs", "b"));
    }
}
