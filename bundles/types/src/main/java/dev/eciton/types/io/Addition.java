package dev.eciton.types.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Bytes that are added to the end of a file, which others may be adding to at the same time. */
final class Addition extends OutputStream {
    private final Path file;
    private final @Nullable BasicFileAttributes before;
    private final OutputStream out;
    private long added;

    /** Opens a file, or makes it in a folder that exists. */
    Addition(Path file, boolean exists) throws IOException {
        this.file = file;
        this.before = exists ? Files.readAttributes(file, BasicFileAttributes.class) : null;
        this.out = new FileOutputStream(file.toFile(), true);
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        added += length;
        out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** Takes the bytes away again, unless someone else has added to the file too. */
    void undo() throws IOException {
        long length = file.toFile().length();
        if (before == null) {
            if (length <= added) {
                Files.deleteIfExists(file);
            }
        } else if (before.isRegularFile() && length >= before.size() && length <= before.size() + added) {
            try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
                content.setLength(before.size());
            }
            Files.setLastModifiedTime(file, before.lastModifiedTime());
        }
    }
}
