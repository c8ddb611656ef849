package dev.eciton.cache.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.types.state.Digest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStoreTest {
    @TempDir
    Path folder;

    @Test
    void theLeastRecentlyUsedGoFirstAndSharedContentStays() throws IOException {
        LocalStore store = new LocalStore(folder, 50_000);
        Blob common = put(store, "common", 1000);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            entries.add(save(store, "entry" + i, common, put(store, "own" + i, 10_000)));
            Files.setLastModifiedTime(folder.resolve("ac/" + entries.get(i).key()), FileTime.fromMillis(1000L * i));
        }
        store.trim();
        assertThat(store.load(entries.get(0).key())).isPresent();

        Entry last = save(store, "last", common, put(store, "new", 10_000));
        store.trim();

        assertThat(store.load(entries.get(1).key())).isEmpty();
        assertThat(store.has(entries.get(1).files().get(1).blob())).isFalse();
        for (Entry kept : List.of(entries.get(0), entries.get(3), last)) {
            assertThat(store.load(kept.key())).isPresent();
            assertThat(kept.blobs()).allMatch(store::has);
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .mapToLong(file -> file.toFile().length())
                            .sum())
                    .isLessThan(50_000);
        }
    }

    @Test
    void contentThatIsNotTheBlobsIsRefusedAndLeavesNothing() {
        LocalStore store = new LocalStore(folder, 1000);
        Blob blob = Blob.of(new byte[] {1, 2});
        for (byte[] wrong : List.of(new byte[] {1}, new byte[] {1, 3}, new byte[] {1, 2, 3})) {
            assertThatThrownBy(() -> store.put(blob, new ByteArrayInputStream(wrong)))
                    .isInstanceOf(WrongContentException.class);
            assertThat(store.pathOf(blob)).doesNotExist();
        }
    }

    @Test
    void aBlobThatAKilledProcessLeftHalfWrittenIsMissingAndIsReplaced() throws IOException {
        LocalStore store = new LocalStore(folder, 1000);
        byte[] content = {1, 2, 3};
        Blob blob = store.add(new ByteArrayInputStream(content));
        assertThat(blob).isEqualTo(Blob.of(content));
        Files.write(store.pathOf(blob), new byte[] {1});
        assertThat(store.has(blob)).isFalse();

        store.put(blob, content);

        assertThat(store.read(blob)).isEqualTo(content);
    }

    @Test
    void anEntryThatIsCutShortIsRefused() throws IOException {
        byte[] whole =
                save(new LocalStore(folder, 1000), "key", Blob.of(new byte[1])).encode();
        assertThat(Entry.decode(whole).properties()).containsEntry("a", "b");
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Entry.decode(part)).isInstanceOf(IOException.class);
        }
    }

    @Test
    void aPathLeadsOnlyIntoALocation() {
        List<Path> locations = List.of(folder.resolve("out"));
        assertThat(file("0/a/b").place(locations)).contains(folder.resolve("out/a/b"));
        assertThat(file("0").place(locations)).contains(folder.resolve("out"));
        for (String path :
                List.of("0/../a", "0//etc", "/etc", "1/a", "-1/a", "0/a/", "0/./a", "", "../0", "99999999999")) {
            assertThat(file(path).place(locations)).as(path).isEmpty();
        }
    }

    private static OutputFile file(String path) {
        return new OutputFile(path, OutputFile.Kind.FILE, Blob.of(new byte[0]), 0644);
    }

    private static Blob put(LocalStore store, String text, int size) throws IOException {
        byte[] content = Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), size);
        Blob blob = Blob.of(content);
        store.put(blob, new ByteArrayInputStream(content));
        return blob;
    }

    private static Entry save(LocalStore store, String key, Blob... blobs) throws IOException {
        List<OutputFile> files = Stream.of(blobs)
                .map(blob -> new OutputFile("0/" + blob.digest(), OutputFile.Kind.FILE, blob, 0644))
                .toList();
        Entry entry =
                new Entry(Digest.of(key), files, Map.of("a", "b"), List.of(new Entry.Warning(1, "w")), new byte[2], 5);
        store.save(entry);
        return entry;
    }
}
