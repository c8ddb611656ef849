package dev.eciton.tasks.archives.internal.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes one archive. Small entries are compressed in batches and large ones in blocks, on all cores, while the
 * calling thread writes the results in order. Only a few jobs are under way at a time, so memory is bounded, and the
 * bytes do not depend on the number of cores.
 */
public final class ZipWriter {
    private static final int BLOCK = 512 * 1024;
    private static final int BATCH_BYTES = 128 * 1024;
    private static final int COST_OF_AN_ENTRY = 1024;
    private static final int MOST_THREADS = 16;
    private static final long NEARLY_4_GB = 0xF0000000L;

    private final ZipOptions options;
    private final ZipRecords records;
    private final int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    private final ExecutorService workers = Executors.newFixedThreadPool(threads);
    private final Deque<Future<Job>> pending = new ArrayDeque<>();
    private final @Nullable DeflateCache cache;
    private final List<Long> checksums = new ArrayList<>();
    private Batch batch = new Batch();
    private int reused;

    /**
     * What was written.
     *
     * @param checksums the CRC-32 of each entry
     * @param reused how many entries did not have to be compressed
     */
    public record Result(List<Long> checksums, int reused) {}

    private ZipWriter(FileChannel channel, ZipOptions options, @Nullable DeflateCache cache) {
        this.cache = cache;
        this.options = options;
        this.records = new ZipRecords(channel, options);
    }

    /** Writes entries, in order, to an empty file. */
    public static Result write(
            FileChannel channel, ZipOptions options, List<ZipItem> items, @Nullable DeflateCache cache)
            throws IOException {
        ZipWriter writer = new ZipWriter(channel, options, cache);
        try {
            for (ZipItem item : items) {
                writer.add(item);
            }
            writer.finish();
            return new Result(writer.checksums, writer.reused);
        } finally {
            writer.workers.shutdownNow();
        }
    }

    private void add(ZipItem item) throws IOException {
        if (item.copyOf() != null) {
            batch.entries.add(new ZipRecords.Entry(item, options, item.copyOf().size() >= BLOCK && mayBeHuge(item)));
            batch.data.add(null);
            return;
        }
        if (item.content() == null || (item.fileSize() >= 0 && item.fileSize() < BLOCK)) {
            addToBatch(item, null);
            return;
        }
        try (InputStream in = item.open()) {
            byte[] first = in.readNBytes(BLOCK);
            if (first.length < BLOCK) {
                addToBatch(item, first);
            } else {
                addInBlocks(item, first, in);
            }
        }
    }

    private static boolean mayBeHuge(ZipItem item) {
        return item.fileSize() < 0 || item.fileSize() > NEARLY_4_GB;
    }

    private void addToBatch(ZipItem item, byte @Nullable [] content) throws IOException {
        batch.entries.add(new ZipRecords.Entry(item, options, false));
        batch.data.add(content);
        batch.cost += COST_OF_AN_ENTRY + (content == null ? item.fileSize() : content.length);
        if (batch.cost >= BATCH_BYTES) {
            submitBatch();
        }
    }

    private void addInBlocks(ZipItem item, byte[] first, InputStream rest) throws IOException {
        submitBatch();
        ZipRecords.Entry entry = new ZipRecords.Entry(item, options, mayBeHuge(item));
        CRC32 crc = new CRC32();
        byte[] previous = null;
        byte[] block = first;
        while (true) {
            crc.update(block);
            entry.size += block.length;
            entry.crc = crc.getValue();
            submit(new Block(entry, block, previous));
            if (block.length < BLOCK) {
                return;
            }
            previous = block;
            block = rest.readNBytes(BLOCK);
        }
    }

    private void finish() throws IOException {
        Batch last = batch.call();
        while (!pending.isEmpty()) {
            writeOldest();
        }
        last.write();
        records.finish();
    }

    private void submitBatch() throws IOException {
        if (!batch.entries.isEmpty()) {
            submit(batch);
            batch = new Batch();
        }
    }

    private void submit(Job job) throws IOException {
        pending.add(workers.submit(job));
        if (pending.size() > 3 * threads) {
            writeOldest();
        }
    }

    private void writeOldest() throws IOException {
        try {
            pending.remove().get().write();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException problem) {
                throw problem;
            }
            throw new IOException(String.valueOf(e.getCause()), e);
        }
    }

    /** Is called on a worker, and then written on the calling thread. */
    private interface Job extends Callable<Job> {
        void write() throws IOException;
    }

    private final class Batch implements Job {
        final List<ZipRecords.Entry> entries = new ArrayList<>();
        /** For each entry that is no copy: null until it is read, then its content, then what is stored. */
        final List<byte @Nullable []> data = new ArrayList<>();

        long cost;
        int recalled;

        @Override
        public Batch call() throws IOException {
            try (Compressor compressor = new Compressor(options.level())) {
                for (int i = 0; i < entries.size(); i++) {
                    ZipRecords.Entry entry = entries.get(i);
                    if (entry.item.copyOf() != null) {
                        continue;
                    }
                    byte[] content = data.get(i);
                    if (content == null) {
                        content = read(entry.item);
                    }
                    CRC32 crc = new CRC32();
                    crc.update(content);
                    entry.crc = crc.getValue();
                    entry.size = content.length;
                    data.set(i, entry.item.deflated() ? deflate(content, entry.crc, compressor) : content);
                }
            }
            return this;
        }

        private byte[] deflate(byte[] content, long crc, Compressor compressor) {
            if (cache == null || content.length > BLOCK) {
                return compressor.deflate(content, null, true);
            }
            long key = DeflateCache.key(options.level(), content.length, crc);
            byte[] known = cache.get(key);
            if (known != null && compressor.inflatesTo(known, content)) {
                recalled++;
                return known;
            }
            byte[] deflated = compressor.deflate(content, null, true);
            cache.put(key, deflated);
            return deflated;
        }

        @Override
        public void write() throws IOException {
            for (int i = 0; i < entries.size(); i++) {
                ZipRecords.Entry entry = entries.get(i);
                ZipReader.Entry original = entry.item.copyOf();
                if (original == null) {
                    records.writeWhole(entry, Objects.requireNonNull(data.get(i)));
                } else {
                    copy(original, entry);
                }
                checksums.add(entry.crc);
            }
            reused += recalled;
        }

        private void copy(ZipReader.Entry original, ZipRecords.Entry entry) throws IOException {
            entry.crc = original.crc();
            entry.size = original.size();
            try (InputStream in = original.openData()) {
                if (original.size() < BLOCK) {
                    records.writeWhole(entry, in.readNBytes((int) original.compressedSize()));
                } else {
                    records.begin(entry);
                    for (byte[] part = in.readNBytes(BLOCK); part.length > 0; part = in.readNBytes(BLOCK)) {
                        records.writePart(entry, part);
                    }
                    records.end(entry);
                }
            }
            reused++;
        }

        /** Reads to the end, even if the file has changed its length since it was listed. */
        private static byte[] read(ZipItem item) throws IOException {
            try (InputStream in = item.open()) {
                byte[] content = new byte[(int) Math.max(item.fileSize(), 0)];
                int length = in.readNBytes(content, 0, content.length);
                int next = length < content.length ? -1 : in.read();
                if (next < 0) {
                    return length == content.length ? content : Arrays.copyOf(content, length);
                }
                ByteArrayOutputStream longer = new ByteArrayOutputStream();
                longer.write(content);
                longer.write(next);
                in.transferTo(longer);
                return longer.toByteArray();
            }
        }
    }

    private final class Block implements Job {
        private final ZipRecords.Entry entry;
        private final byte @Nullable [] previous;
        private final boolean last;
        private byte[] data;

        Block(ZipRecords.Entry entry, byte[] data, byte @Nullable [] previous) {
            this.entry = entry;
            this.data = data;
            this.previous = previous;
            this.last = data.length < BLOCK;
        }

        @Override
        public Block call() {
            if (entry.item.deflated()) {
                try (Compressor compressor = new Compressor(options.level())) {
                    data = compressor.deflate(data, previous, last);
                }
            }
            return this;
        }

        @Override
        public void write() throws IOException {
            if (previous == null) {
                records.begin(entry);
            }
            records.writePart(entry, data);
            if (last) {
                records.end(entry);
                checksums.add(entry.crc);
            }
        }
    }
}
