package dev.eciton.launcher.framework;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * A storage folder for Felix that this process has to itself. Folders are kept between runs: a process takes the
 * first whose lock is free. Where the user's folder cannot be written, a temporary one serves.
 */
final class BundleCache implements AutoCloseable {
    private static final int SLOTS = 16;

    private final File folder;
    private final @Nullable FileChannel lock;

    private BundleCache(File folder, @Nullable FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static BundleCache acquire(Host host) throws IOException {
        try {
            File slots = new File(host.userHome(), "cache/framework");
            Folders.make(slots);
            for (int slot = 0; slot < SLOTS; slot++) {
                FileChannel lock = Folders.tryLock(new File(slots, slot + ".lock"));
                if (lock != null) {
                    return new BundleCache(new File(slots, String.valueOf(slot)), lock)
                            .emptiedUnless(host.home() + " " + host.fingerprint());
                }
            }
        } catch (IOException unwritable) {
            // The temporary folder below does the same job, only more slowly.
        }
        return temporary();
    }

    static BundleCache temporary() throws IOException {
        return new BundleCache(Files.createTempDirectory("eciton-").toFile(), null);
    }

    File storage() {
        return new File(folder, "storage");
    }

    /** Whether an earlier process has left something here. */
    boolean isUsed() {
        return storage().exists();
    }

    void clear() {
        Folders.delete(storage());
    }

    @Override
    public void close() throws IOException {
        if (lock == null) {
            Folders.delete(folder);
        } else {
            lock.close();
        }
    }

    private BundleCache emptiedUnless(String distribution) throws IOException {
        File stamp = new File(folder, "distribution");
        if (!Folders.read(stamp).equals(distribution)) {
            Folders.delete(folder);
            Folders.make(folder);
            Files.writeString(stamp.toPath(), distribution);
        }
        return this;
    }
}
