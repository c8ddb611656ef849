package dev.eciton.cache.internal.store;

import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.StateFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The cache in the user folder: entries by key in {@code ac/}, and content by hash in {@code cas/}.  Each file is checked
 * when it is read, so any number of processes share it without a lock.
 */
public final class LocalStore {
    private final Path entries;
    private final Path blobs;
    private final long maxSize;
    private final Eviction eviction;
    private final AtomicLong added = new AtomicLong();

    public LocalStore(Path folder, long maxSize) {
        this.entries = folder.resolve("ac");
        this.blobs = folder.resolve("cas");
        this.maxSize = maxSize;
        this.eviction = new Eviction(folder, entries, blobs, maxSize);
    }

    /** The size in bytes that the cache is held to. */
    public long maxSize() {
        return maxSize;
    }

    /** The entry for a key, which then counts as the most recently used. */
    public Optional<Entry> load(Digest key) {
        Path file = entries.resolve(key.toString());
        Optional<Entry> entry = read(file).filter(found -> found.key().equals(key));
        if (entry.isPresent()) {
            // An entry that keeps its old time is merely evicted sooner.
            boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
        }
        return entry;
    }

    static Optional<Entry> read(Path file) {
        return new StateFile(file, Entry.VERSION).load(in -> Entry.decode(in.readAllBytes()));
    }

    public void save(Entry entry) throws IOException {
        byte[] bytes = entry.encode();
        new StateFile(entries.resolve(entry.key().toString()), Entry.VERSION).save(out -> out.write(bytes));
        added.addAndGet(bytes.length);
    }

    public Path pathOf(Blob blob) {
        String name = blob.digest().toString();
        return blobs.resolve(name.substring(0, 1)).resolve(name);
    }

    /** Whether a file of the blob's name and size is there. Its content is checked only when it is read. */
    public boolean has(Blob blob) {
        File file = pathOf(blob).toFile();
        return blob.size() == 0 ? file.isFile() && file.length() == 0 : file.length() == blob.size();
    }

    /**
     * Adds content, reading no more than it should have.
     *
     * @throws WrongContentException if it is not the blob's
     */
    public void put(Blob blob, InputStream content) throws IOException {
        FileReplacement.write(null, pathOf(blob), out -> copy(blob, content, out));
        added.addAndGet(blob.size());
    }

    /**
     * Adds content whose hash has been taken, unless it is there. It is written in place, which spares a rename: a blob
     * that is cut short counts as missing.
     */
    public void put(Blob blob, byte[] content) throws IOException {
        if (has(blob)) {
            return;
        }
        Path file = pathOf(blob);
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            out.write(content);
        } catch (FileAlreadyExistsException | NoSuchFileException unfinishedOrFirst) {
            FileReplacement.write(null, file, content);
        }
        added.addAndGet(blob.size());
    }

    /** Adds content whose hash is not known yet, reading it once. */
    public Blob add(InputStream content) throws IOException {
        Path staged = Files.createDirectories(blobs).resolve(UUID.randomUUID() + ".part");
        try {
            Blob blob;
            try (OutputStream out = Files.newOutputStream(staged)) {
                blob = copy(content, out, Long.MAX_VALUE);
            }
            if (!has(blob)) {
                Files.createDirectories(pathOf(blob).getParent());
                Files.move(staged, pathOf(blob), StandardCopyOption.ATOMIC_MOVE);
                added.addAndGet(blob.size());
            }
            return blob;
        } finally {
            Files.deleteIfExists(staged);
        }
    }

    /**
     * A blob's content, for one that fits in memory. A damaged blob is removed, so that the next run stores it anew.
     *
     * @throws WrongContentException if it is damaged
     */
    public byte[] read(Blob blob) throws IOException {
        Path file = pathOf(blob);
        byte[] content = new byte[Math.toIntExact(blob.size())];
        try (InputStream in = new FileInputStream(file.toFile())) {
            if (in.readNBytes(content, 0, content.length) == content.length
                    && Blob.of(content).equals(blob)) {
                return content;
            }
        }
        Files.deleteIfExists(file);
        throw new WrongContentException(blob);
    }

    /**
     * Writes a blob's content. A damaged blob is removed, so that the next run stores it anew.
     *
     * @throws WrongContentException if what was written is not that content
     */
    public void copyTo(Blob blob, OutputStream out) throws IOException {
        Path file = pathOf(blob);
        try (InputStream in = new FileInputStream(file.toFile())) {
            copy(blob, in, out);
        } catch (WrongContentException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static void copy(Blob blob, InputStream in, OutputStream out) throws IOException {
        if (!copy(in, out, blob.size()).equals(blob)) {
            throw new WrongContentException(blob);
        }
    }

    /** Copies up to a number of bytes, and names what it has read. Of more content, that is a part. */
    private static Blob copy(InputStream in, OutputStream out, long most) throws IOException {
        var copying = new InputStream() {
            long count;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                count += Math.max(read, 0);
                if (read < 0 || count > most) {
                    return -1;
                }
                out.write(buffer, offset, read);
                return read;
            }
        };
        return new Blob(Digest.of(copying), copying.count);
    }

    /** Evicts what has gone unused longest, if what was added has made the cache too large. */
    public void trim() throws IOException {
        long more = added.getAndSet(0);
        if (more > 0) {
            eviction.grewBy(more);
        }
    }
}
