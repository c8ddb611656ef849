package dev.eciton.tasks.java.internal.state;

import dev.eciton.api.BuildException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Lets one thread of one process at a time compile into a folder. The system frees it if the process dies. */
final class FolderLock {
    private static final long PAUSE_MILLIS = 20;

    private final @Nullable Path file;
    private final Semaphore turn;

    FolderLock(@Nullable Path file, Semaphore turn) {
        this.file = file;
        this.turn = turn;
    }

    Closeable acquire() throws IOException {
        try {
            turn.acquire();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
        FileChannel channel = open();
        Closeable release = () -> {
            try (channel) {
                // Closing frees the lock.
            } finally {
                turn.release();
            }
        };
        try {
            while (channel != null && !tryLock(channel)) {
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            release.close();
            throw interrupted(e);
        }
        return release;
    }

    /** Null where the user folder cannot be written; then no state is shared with other processes either. */
    private @Nullable FileChannel open() {
        try {
            if (file != null && !Files.exists(file)) {
                Files.createDirectories(file.getParent());
            }
            return file == null ? null : FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException unwritable) {
            return null;
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException anotherEngine) {
            return false;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    private static BuildException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new BuildException("Interrupted while waiting for another compilation into the same folder", cause);
    }
}
