package dev.eciton.cache.internal.store;

import dev.eciton.types.io.Bulk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the local cache within its size. The file {@code size} holds a running total, so that the folders are walked
 * only when that passes the limit. Whoever loses a blob to an eviction has a miss.
 */
final class Eviction {
    /** A blob that no entry names may belong to a result that is being stored. */
    private static final Duration GRACE = Duration.ofHours(1);

    /** How much of the limit is kept, so that the next builds need not evict again. */
    private static final double KEPT = 0.8;

    private final Path total;
    private final Path entries;
    private final Path blobs;
    private final long maxSize;

    private record Item(Path file, long size, long used) {}

    Eviction(Path folder, Path entries, Path blobs, long maxSize) {
        this.total = folder.resolve("size");
        this.entries = entries;
        this.blobs = blobs;
        this.maxSize = maxSize;
    }

    void grewBy(long bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(
                        total, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
                FileLock unused = lock(channel)) {
            ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
            long before = channel.read(number, 0) == Long.BYTES ? number.getLong(0) : -1;
            long after = before < 0 || before > maxSize - bytes ? evict() : before + bytes;
            channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, after), 0);
        }
    }

    /** A file lock belongs to the whole JVM, so another build of this one is waited for by hand. */
    private static FileLock lock(FileChannel channel) throws IOException {
        while (true) {
            try {
                return channel.lock();
            } catch (OverlappingFileLockException heldHere) {
                Bulk.checkInterrupted();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        }
    }

    /** Gives the size that is left. */
    private long evict() throws IOException {
        List<Item> newestFirst = list(entries);
        newestFirst.sort(Comparator.comparingLong(Item::used).reversed());
        Map<String, Item> unclaimed = new HashMap<>();
        list(blobs).forEach(blob -> unclaimed.put(blob.file().getFileName().toString(), blob));
        long size = sizeOf(newestFirst) + sizeOf(unclaimed.values());
        if (size <= maxSize) {
            return size;
        }
        long kept = 0;
        boolean full = false;
        for (Item item : newestFirst) {
            Optional<Entry> entry = LocalStore.read(item.file());
            List<Item> files = new ArrayList<>(List.of(item));
            for (Blob blob : entry.map(Entry::blobs).orElse(Set.of())) {
                Optional.ofNullable(unclaimed.remove(blob.digest().toString())).ifPresent(files::add);
            }
            full |= kept + sizeOf(files) > (kept < maxSize / 2 ? maxSize : maxSize * KEPT);
            if (full || entry.isEmpty()) {
                delete(files);
            } else {
                kept += sizeOf(files);
            }
        }
        for (Item blob : unclaimed.values()) {
            if (blob.used() > System.currentTimeMillis() - GRACE.toMillis() && kept + blob.size() <= maxSize) {
                kept += blob.size();
            } else {
                delete(List.of(blob));
            }
        }
        return kept;
    }

    private static long sizeOf(Collection<Item> items) {
        return items.stream().mapToLong(Item::size).sum();
    }

    private static void delete(List<Item> items) throws IOException {
        for (Item item : items) {
            Files.deleteIfExists(item.file());
        }
    }

    private static List<Item> list(Path folder) throws IOException {
        List<Item> items = new ArrayList<>();
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                items.add(new Item(
                        file, attributes.size(), attributes.lastModifiedTime().toMillis()));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException gone) {
                return FileVisitResult.CONTINUE;
            }
        });
        return items;
    }
}
