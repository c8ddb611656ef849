package dev.eciton.deployer.internal.store;

import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A class folder's files as one uncompressed jar, with a note beside it of their stamps and its own fingerprint. */
final class Pack {
    private final Path source;
    private final Map<String, Stamp> files;
    private final Path jar;
    private final Path note;
    private final String key;

    /** Names the pack of some files of a folder. Their stamps must be settled. */
    Pack(Path source, Map<String, Stamp> files, Path jar) {
        this.source = source;
        this.files = files;
        this.jar = jar;
        this.note = jar.resolveSibling("note");
        StringBuilder state = new StringBuilder();
        files.forEach((name, stamp) ->
                state.append(name).append('\0').append(stamp.text()).append('\n'));
        this.key = Disk.fingerprint(state.toString());
    }

    /** Links the pack, and says so, if it is there, whole and up to date. */
    boolean reuse(Path link) throws IOException {
        try {
            String noted = Files.readString(note);
            if (noted.startsWith(key + " ")) {
                // Another process may replace the pack at any time, so it is the link that is checked.
                Disk.link(jar, link);
                if (noted.equals(key + " " + Disk.fingerprint(link))) {
                    return true;
                }
            }
        } catch (IOException e) {
            // It is absent or damaged, and will be written.
        }
        Files.deleteIfExists(link);
        return false;
    }

    void write(Path link) throws IOException {
        Path part = Disk.scratch(Files.createDirectories(Objects.requireNonNull(jar.getParent())));
        try {
            try (ZipOutputStream out =
                    new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(part.toFile()), 1 << 16))) {
                for (String name : files.keySet()) {
                    add(name, out);
                }
            }
            Disk.link(part, link);
            Files.writeString(note, key + " " + Disk.fingerprint(part));
            Disk.replace(part, jar);
        } finally {
            Disk.delete(part);
        }
    }

    private void add(String name, ZipOutputStream out) throws IOException {
        byte[] content;
        try (InputStream in = new FileInputStream(source.resolve(name).toFile())) {
            content = in.readAllBytes();
        } catch (FileNotFoundException e) {
            // A file that is gone or unreadable is none of the class path's.
            return;
        }
        CRC32 sum = new CRC32();
        sum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        out.putNextEntry(entry);
        out.write(content);
    }
}
