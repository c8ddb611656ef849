package dev.eciton.cache.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.LocalStore;
import dev.eciton.cache.internal.store.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Compares a task's result with the cache's, for {@code --verify-cache}. */
final class Verification {
    private static final int MOST_SHOWN = 10;

    /** Larger files are compared by their hashes alone. */
    private static final long LARGEST_SHOWN_TO_TASK = 64 << 20;

    private final Task task;
    private final Cacheable cacheable;
    private final LocalStore store;
    private final List<Path> locations;

    Verification(Task task, Cacheable cacheable, LocalStore store, List<Path> locations) {
        this.task = task;
        this.cacheable = cacheable;
        this.store = store;
        this.locations = locations;
    }

    void check(Entry cached, Entry actual) {
        Map<String, OutputFile> expected = files(cached);
        Map<String, OutputFile> made = files(actual);
        for (Map.Entry<String, OutputFile> each : made.entrySet()) {
            OutputFile stored = expected.get(each.getKey());
            if (stored != null && variesHarmlessly(Path.of(each.getKey()), stored, each.getValue())) {
                each.setValue(stored);
            }
        }
        List<String> differences = new ArrayList<>();
        compare(expected, made, "", differences);
        compare(cached.properties(), actual.properties(), "the property ", differences);
        if (differences.isEmpty()) {
            task.log("Verified: the cache holds this result");
            return;
        }
        StringBuilder message =
                new StringBuilder("<" + task.getTaskName() + "> gave another result than the cache holds:");
        differences.stream()
                .limit(MOST_SHOWN)
                .forEach(line -> message.append("\n  ").append(line));
        if (differences.size() > MOST_SHOWN) {
            message.append("\n  and ").append(differences.size() - MOST_SHOWN).append(" more");
        }
        throw new BuildException(message.toString(), task.getLocation())
                .withHint("Either it has an input that the key lacks, or its result varies from run to run.");
    }

    private boolean variesHarmlessly(Path file, OutputFile stored, OutputFile made) {
        try {
            return !stored.equals(made)
                    && stored.kind() == OutputFile.Kind.FILE
                    && made.kind() == OutputFile.Kind.FILE
                    && stored.mode() == made.mode()
                    && Math.max(stored.blob().size(), made.blob().size()) <= LARGEST_SHOWN_TO_TASK
                    && cacheable.isEquivalent(file, store.read(stored.blob()), Files.readAllBytes(file));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Folders that hold files are left out, since a run makes only those that are missing. */
    private Map<String, OutputFile> files(Entry entry) {
        Map<String, OutputFile> files = new HashMap<>();
        for (OutputFile file : entry.files()) {
            if (file.kind() != OutputFile.Kind.FOLDER) {
                files.put(file.place(locations).map(Path::toString).orElse(file.path()), file);
            }
        }
        return files;
    }

    private static void compare(Map<String, ?> cached, Map<String, ?> actual, String prefix, List<String> differences) {
        Set<String> names = new TreeSet<>(cached.keySet());
        names.addAll(actual.keySet());
        for (String name : names) {
            if (!cached.containsKey(name)) {
                differences.add(prefix + name + " is not in the cache");
            } else if (!actual.containsKey(name)) {
                differences.add(prefix + name + " is only in the cache");
            } else if (!Objects.equals(cached.get(name), actual.get(name))) {
                differences.add(prefix + name + " differs");
            }
        }
    }
}
