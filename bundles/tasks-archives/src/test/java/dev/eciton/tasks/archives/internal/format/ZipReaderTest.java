package dev.eciton.tasks.archives.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipReaderTest {
    @TempDir
    Path folder;

    @Test
    void readsWhatTheJdkWritesBehindAScript() throws IOException {
        assertThat(read(archive("#!/bin/sh\n"))).containsExactly("d/=", "d/é=d/é", "w/x=w\\x");
    }

    @Test
    void anyDamageIsAnIoException() throws IOException {
        byte[] whole = archive("");
        int refused = 0;
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) 0xFF;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
                try {
                    read(damaged);
                } catch (IOException expected) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(whole.length);
    }

    @Test
    void aStoredTimeComesBackInAnyZone() {
        Random random = new Random(1);
        for (String id : List.of("UTC", "Europe/Berlin", "America/St_Johns", "Australia/Lord_Howe")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            random.longs(2000, 400_000_000_000L, 4_000_000_000_000L).forEach(millis -> {
                int stored = DosTime.of(millis, zone);
                assertThat(DosTime.of(DosTime.toMillis(stored, zone), zone)).isEqualTo(stored);
            });
        }
    }

    private List<String> read(byte[] archive) throws IOException {
        List<String> entries = new ArrayList<>();
        try (ZipReader zip =
                new ZipReader(Files.write(folder.resolve("a.zip"), archive).toFile(), UTF_8)) {
            for (ZipReader.Entry entry : zip.entries()) {
                try (InputStream in = entry.open()) {
                    entries.add(entry.name() + "=" + new String(in.readAllBytes(), UTF_8));
                }
            }
        }
        return entries;
    }

    private static byte[] archive(String preamble) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(preamble.getBytes(UTF_8));
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment("remark");
            for (String name : List.of("d/", "d/é", "w\\x")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.endsWith("/") ? new byte[0] : name.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
