package dev.eciton.tasks.java.internal.state;

import dev.eciton.api.Build;
import dev.eciton.tasks.java.internal.classfile.SoftCache;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The {@link Ledger} of each output folder, for all builds of an engine. Thread-safe. */
public final class Ledgers {
    private static final int MOST_IN_MEMORY = 200;
    private static final String OUTPUT = "folder";
    private static final long ORPHAN_MILLIS = TimeUnit.DAYS.toMillis(30);

    private final SoftCache<String, Ledger> known = new SoftCache<>(MOST_IN_MEMORY);
    /** Each lives as long as a ledger has it, even one that was pushed out while in use. */
    private final Map<Semaphore, String> turns = new WeakHashMap<>();

    private boolean swept;

    /** The ledger of an output folder, by its absolute name. */
    public static Ledger of(Build build, String output) {
        Path home = build.getCacheDir().map(dir -> dir.resolve("javac")).orElse(null);
        return build.getSharedState(Ledgers.class, Ledgers::new).get(home, output);
    }

    private synchronized Ledger get(@Nullable Path home, String output) {
        Ledger ledger = known.get(output);
        if (ledger != null) {
            return ledger;
        }
        Path folder = home == null ? null : home.resolve(Digest.of(output).toString());
        if (home != null && folder != null && !Files.isDirectory(folder)) {
            create(home, folder, output);
        }
        Path lock = folder == null ? null : folder.resolve("lock");
        return known.put(output, new Ledger(folder, new FolderLock(lock, turn(output))));
    }

    private Semaphore turn(String output) {
        for (Map.Entry<Semaphore, String> entry : turns.entrySet()) {
            if (entry.getValue().equals(output)) {
                return entry.getKey();
            }
        }
        Semaphore turn = new Semaphore(1, true);
        turns.put(turn, output);
        return turn;
    }

    private void create(Path home, Path folder, String output) {
        try {
            Files.writeString(Files.createDirectories(folder).resolve(OUTPUT), output);
            if (!swept) {
                swept = true;
                sweep(home);
            }
        } catch (IOException unwritable) {
            // The ledger then lives in memory.
        }
    }

    /** Removes the ledgers that have not changed for long, and whose output folders are gone. */
    private static void sweep(Path home) throws IOException {
        FileAccess files = FileAccess.of(null);
        for (Path folder : files.list(home)) {
            Path name = folder.resolve(OUTPUT);
            if (folder.toFile().lastModified() < System.currentTimeMillis() - ORPHAN_MILLIS
                    && Files.isRegularFile(name)
                    && !new File(Files.readString(name)).exists()) {
                files.deleteTree(folder);
            }
        }
    }
}
