package dev.eciton.types.internal.staging;

import dev.eciton.api.Build;
import dev.eciton.types.internal.text.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The names of files that are still being written. A name tells which process writes it, so that what a killed process
 * left can be told from what a running one needs.
 */
public final class TemporaryFiles {
    private static final String PREFIX = ".eciton-";
    private static final String SUFFIX = ".part";
    private static final long DAY_MILLIS = 24 * 60 * 60 * 1000L;

    private final Set<Path> swept = ConcurrentHashMap.newKeySet();

    public static boolean isTemporary(String name) {
        return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
    }

    public static String newName() {
        return Owner.NAME_START
                .concat(Long.toHexString(ThreadLocalRandom.current().nextLong()))
                .concat(SUFFIX);
    }

    /** Removes what killed processes left in a folder, the first time that a build asks. */
    public static void sweepOnce(Build build, Path folder) {
        if (build.getState(TemporaryFiles.class, TemporaryFiles::new).swept.add(folder)) {
            for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
                if (isTemporary(name)) {
                    removeIfAbandoned(folder.resolve(name));
                }
            }
        }
    }

    /** Removes a temporary file or folder if its process has ended or, where that cannot be known, after a day. */
    public static void removeIfAbandoned(Path file) {
        List<String> parts = PathText.words(file.getFileName().toString(), "-");
        try {
            if (!String.join("-", parts).matches("\\.eciton-\\p{XDigit}+-\\d+-\\p{XDigit}+\\.part")) {
                return;
            }
            boolean ended = parts.get(1).equals(Owner.PROCESS_SPACE)
                    && ProcessHandle.of(Long.parseLong(parts.get(2))).isEmpty();
            if (ended
                    || System.currentTimeMillis()
                                    - Files.getLastModifiedTime(file).toMillis()
                            > DAY_MILLIS) {
                Trees.delete(file);
            }
        } catch (IOException | NumberFormatException e) {
            // It is gone, or not ours to remove. No scan shows it either way.
        }
    }

    /** This process. Containers that share a folder do not share process ids. */
    private static final class Owner {
        static final String PROCESS_SPACE = processSpace();
        static final String NAME_START =
                PREFIX + PROCESS_SPACE + "-" + ProcessHandle.current().pid() + "-";

        private static String processSpace() {
            try {
                return Integer.toHexString(Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
                        .toString()
                        .hashCode());
            } catch (IOException | UnsupportedOperationException e) {
                return "0";
            }
        }
    }
}
