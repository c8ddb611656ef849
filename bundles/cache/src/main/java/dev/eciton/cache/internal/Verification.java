package dev.eciton.cache.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.cache.internal.store.Entry;
import dev.eciton.cache.internal.store.OutputFile;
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

    private Verification() {}

    static void check(Task task, Entry cached, Entry actual, List<Path> locations) {
        List<String> differences = new ArrayList<>();
        compare(files(cached, locations), files(actual, locations), "", differences);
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

    /** Folders that hold files are left out, since a run makes only those that are missing. */
    private static Map<String, OutputFile> files(Entry entry, List<Path> locations) {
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
