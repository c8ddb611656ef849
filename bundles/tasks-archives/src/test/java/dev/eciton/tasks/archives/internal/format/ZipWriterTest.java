package dev.eciton.tasks.archives.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads what the writer wrote with two other implementations: the JDK's and Commons Compress. */
class ZipWriterTest {
    private static final int BLOCK = 512 * 1024;
    private static final long TIME = 1_500_000_000_000L;

    @TempDir
    Path folder;

    private ZipWriter.Result result;

    @Test
    void contentOfAnyLengthComesBackInEveryMode() throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        List<ZipItem> items = new ArrayList<>();
        for (int length : new int[] {0, 1, 4096, BLOCK - 1, BLOCK, 2 * BLOCK + 1}) {
            byte[] content = text(length);
            for (boolean deflated : new boolean[] {true, false}) {
                for (long size : new long[] {length, -1}) {
                    String name = "é/" + length + "-" + deflated + size;
                    contents.put(name, content);
                    items.add(new ZipItem(name, 0644, TIME, deflated, () -> new ByteArrayInputStream(content), size));
                }
            }
        }
        for (ZipOptions.Zip64 mode : ZipOptions.Zip64.values()) {
            Path file = write(mode, items);
            try (ZipInputStream local = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
                    var central = new java.util.zip.ZipFile(file.toFile())) {
                for (Map.Entry<String, byte[]> expected : contents.entrySet()) {
                    assertThat(local.getNextEntry().getName()).isEqualTo(expected.getKey());
                    assertThat(Arrays.mismatch(local.readAllBytes(), expected.getValue()))
                            .isEqualTo(-1);
                    assertThat(Arrays.mismatch(
                                    central.getInputStream(central.getEntry(expected.getKey()))
                                            .readAllBytes(),
                                    expected.getValue()))
                            .isEqualTo(-1);
                }
                assertThat(local.getNextEntry()).isNull();
            }
        }
    }

    @Test
    void aFileThatChangedItsLengthIsStoredWhole() throws IOException {
        byte[] content = text(100);
        Path file = write(
                ZipOptions.Zip64.NEVER,
                List.of(
                        new ZipItem("grown", 0644, TIME, true, () -> new ByteArrayInputStream(content), 10),
                        new ZipItem("shrunk", 0644, TIME, true, () -> new ByteArrayInputStream(content), 1000)));
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            assertThat(zip.getInputStream(zip.getEntry("grown"))).hasBinaryContent(content);
            assertThat(zip.getInputStream(zip.getEntry("shrunk"))).hasBinaryContent(content);
        }
    }

    @Test
    void storesModesAndClampsTimes() throws IOException {
        Path file = write(
                ZipOptions.Zip64.NEVER,
                List.of(
                        new ZipItem("bin/", 040700, 0, false, null, -1),
                        new ZipItem(
                                "bin/run",
                                0100751,
                                Long.MAX_VALUE / 1_000_000,
                                true,
                                InputStream::nullInputStream,
                                0)));
        try (ZipFile zip = ZipFile.builder().setPath(file).get();
                var times = new java.util.zip.ZipFile(file.toFile())) {
            assertThat(Collections.list(zip.getEntries()))
                    .extracting(ZipArchiveEntry::getUnixMode)
                    .containsExactly(040700, 0100751);
            assertThat(times.getEntry("bin/").getLastModifiedTime().toInstant())
                    .isBetween("1979-11-29T00:00:00Z", "1979-12-01T00:00:00Z");
            assertThat(times.getEntry("bin/run").getTimeLocal()).isEqualTo("2107-12-31T23:59:58");
        }
    }

    @Test
    void moreThan65535EntriesNeedZip64() throws IOException {
        List<ZipItem> items = new ArrayList<>();
        for (int i = 0; i < 65_536; i++) {
            items.add(new ZipItem(i + "/", 0755, TIME, false, null, -1));
        }
        assertThatThrownBy(() -> write(ZipOptions.Zip64.NEVER, items)).hasMessageContaining("more than 65535 entries");
        try (var zip = new java.util.zip.ZipFile(
                write(ZipOptions.Zip64.AS_NEEDED, items).toFile())) {
            assertThat(zip.size()).isEqualTo(65_536);
        }
        try (ZipReader zip =
                new ZipReader(write(ZipOptions.Zip64.AS_NEEDED, items).toFile(), StandardCharsets.UTF_8)) {
            assertThat(zip.entries()).hasSize(65_536);
        }
    }

    @Test
    void aFailureOnAWorkerReachesTheCaller() {
        ZipItem unreadable = new ZipItem(
                "x",
                0644,
                TIME,
                true,
                () -> {
                    throw new IOException("unreadable");
                },
                BLOCK - 1);
        assertThatThrownBy(() -> write(ZipOptions.Zip64.NEVER, List.of(unreadable)))
                .hasMessage("unreadable");
    }

    @Test
    void copiedAndRecalledDataGiveTheBytesThatCompressingGives() throws IOException {
        List<ZipItem> items = new ArrayList<>();
        for (int length : new int[] {0, 4096, BLOCK - 1, BLOCK, 2 * BLOCK + 1}) {
            for (boolean deflated : new boolean[] {true, false}) {
                items.add(item(length + "-" + deflated, text(length), deflated));
            }
        }
        DeflateCache cache = new DeflateCache();
        for (ZipOptions.Zip64 mode : ZipOptions.Zip64.values()) {
            Path fresh = write(mode, items);
            assertThat(Files.mismatch(write(mode, items, cache), fresh)).isEqualTo(-1);
            try (ZipReader old = new ZipReader(fresh.toFile(), StandardCharsets.UTF_8)) {
                List<ZipItem> copies = new ArrayList<>();
                for (ZipItem item : items) {
                    copies.add(item.asCopyOf(old.entries().get(copies.size())));
                }
                assertThat(Files.mismatch(write(mode, copies), fresh)).isEqualTo(-1);
                assertThat(result.reused()).isEqualTo(items.size());
            }
        }
        write(ZipOptions.Zip64.NEVER, items, cache);
        assertThat(result.reused()).as("the small deflated entries").isEqualTo(3);
    }

    @Test
    void contentWithTheChecksumOfAnotherIsNotRecalled() throws IOException {
        DeflateCache cache = new DeflateCache();
        write(ZipOptions.Zip64.NEVER, List.of(item("a", "plumless".getBytes(StandardCharsets.UTF_8), true)), cache);
        List<Long> first = result.checksums();
        Path file = write(
                ZipOptions.Zip64.NEVER, List.of(item("a", "buckeroo".getBytes(StandardCharsets.UTF_8), true)), cache);
        assertThat(result.checksums()).isEqualTo(first);
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            assertThat(zip.getInputStream(zip.getEntry("a"))).hasContent("buckeroo");
        }
    }

    private static ZipItem item(String name, byte[] content, boolean deflated) {
        return new ZipItem(name, 0644, TIME, deflated, () -> new ByteArrayInputStream(content), content.length);
    }

    private Path write(ZipOptions.Zip64 mode, List<ZipItem> items) throws IOException {
        return write(mode, items, null);
    }

    private Path write(ZipOptions.Zip64 mode, List<ZipItem> items, DeflateCache cache) throws IOException {
        Path file = Files.createTempFile(folder, "test", ".zip");
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            result = ZipWriter.write(
                    channel,
                    new ZipOptions(
                            StandardCharsets.UTF_8,
                            1,
                            "",
                            true,
                            false,
                            ZipOptions.UnicodeFields.NEVER,
                            mode,
                            TimeZone.getTimeZone("UTC")),
                    items,
                    cache);
        }
        return file;
    }

    /** Repeats within the deflate window, so that a block refers back to the one before. */
    private static byte[] text(int length) {
        byte[] pattern = new byte[10_007];
        new Random(length).nextBytes(pattern);
        byte[] content = new byte[length];
        for (int i = 0; i < length; i++) {
            content[i] = pattern[i % pattern.length];
        }
        return content;
    }
}
