package dev.eciton.launcher.host;

import dev.eciton.protocol.SmallFiles;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The few file operations that the launcher needs. */
public final class Folders {
    private Folders() {}

    /** A folder's files by name, or none if it cannot be read. */
    public static List<File> list(File folder) {
        String[] names = folder.list();
        List<File> files = new ArrayList<>();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                files.add(new File(folder, name));
            }
        }
        return files;
    }

    /** Deletes a file or a folder, as far as it can. Follows no link. */
    public static void delete(File file) {
        if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
            for (File child : list(file)) {
                delete(child);
            }
            file.delete();
        }
    }

    /** Makes a folder. A file in its place can only be damage to Eciton's own folders, and is removed. */
    public static void make(File folder) throws IOException {
        if (folder.isFile()) {
            Files.deleteIfExists(folder.toPath());
        }
        Files.createDirectories(folder.toPath());
    }

    /** A small file's text, or the empty string if it cannot be read. */
    public static String read(File file) {
        return SmallFiles.read(file);
    }

    /** Takes the lock on a file, or gives null if another process has it. Closing the channel releases it. */
    public static @Nullable FileChannel tryLock(File file) throws IOException {
        FileChannel channel = new RandomAccessFile(file, "rw").getChannel();
        FileLock lock = null;
        try {
            lock = channel.tryLock();
        } finally {
            if (lock == null) {
                channel.close();
            }
        }
        return lock == null ? null : channel;
    }
}
