package dev.eciton.tasks.java.jvm;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Bounds a folder of saved state. */
public final class OldFiles {
    private OldFiles() {}

    /** Deletes the files with a suffix, but for the newest ones. One that cannot be deleted stays. */
    public static void trim(Path folder, String suffix, int keep) {
        File[] files = folder.toFile().listFiles(file -> file.getName().endsWith(suffix));
        if (files == null || files.length <= keep) {
            return;
        }
        Map<File, Long> times = new HashMap<>();
        Arrays.stream(files).forEach(file -> times.put(file, file.lastModified()));
        times.entrySet().stream()
                .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                .skip(keep)
                .forEach(old -> old.getKey().delete());
    }
}
