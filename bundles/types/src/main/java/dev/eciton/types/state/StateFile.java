package dev.eciton.types.state;

import dev.eciton.api.Build;
import dev.eciton.types.internal.staging.TemporaryFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A file of saved state in the user folder. It has a version and a checksum, and is replaced in one step, so a reader
 * gets all of what some writer saved, or nothing. Its use is no effect of a task.
 */
public final class StateFile {
    private static final int TRAILER = Integer.BYTES + Long.BYTES;

    private final Path file;
    private final int version;

    /** Reads the content. */
    @FunctionalInterface
    public interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    /** Writes the content. */
    @FunctionalInterface
    public interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    public StateFile(Path file, int version) {
        this.file = file;
        this.version = version;
    }

    /** The file for a key of any length, in a folder of the build's cache folder; nothing if there is no such. */
    public static Optional<StateFile> of(Build build, String folder, String key, int version) {
        return build.getCacheDir()
                .map(dir ->
                        new StateFile(dir.resolve(folder).resolve(Digest.of(key).toString()), version));
    }

    public Path path() {
        return file;
    }

    /** The content, or nothing if the file is missing, damaged or of another version. */
    public <T> Optional<T> load(Reader<T> reader) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - TRAILER;
            if (length < 0) {
                return Optional.empty();
            }
            ByteBuffer trailer = ByteBuffer.wrap(bytes, length, TRAILER);
            if (trailer.getInt() != version || trailer.getLong() != checksum(bytes, length)) {
                return Optional.empty();
            }
            return Optional.of(reader.read(new DataInputStream(new ByteArrayInputStream(bytes, 0, length))));
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    public void save(Writer writer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        writer.write(out);
        long checksum = checksum(bytes.toByteArray(), bytes.size());
        out.writeInt(version);
        out.writeLong(checksum);
        Path folder = Files.createDirectories(
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Path staged = folder.resolve(TemporaryFiles.newName());
        try {
            Files.move(Files.write(staged, bytes.toByteArray()), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(staged);
            throw e;
        }
    }

    public void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
