package dev.eciton.tools.internal.watch;

import dev.eciton.tools.internal.watch.BuildInputs.Version;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user's edits during a build from the build's own outputs. A task whose effects are not complete may
 * write more than it records, so there the time of a change and the file's history decide. In doubt a change is an edit.
 */
final class Authorship {
    private static final int SHORT_STREAK = 2;
    private static final int LONG_STREAK = 5;

    private final Checksums checksums;
    private final Consumer<Path> assumed;
    private final Set<Path> sources = new HashSet<>();
    private Set<Path> outputs = Set.of();
    private Map<Path, Integer> streaks = Map.of();

    /** Tells {@code assumed} of each file that it takes for an output because it keeps changing. */
    Authorship(Checksums checksums, Consumer<Path> assumed) {
        this.checksums = checksums;
        this.assumed = assumed;
    }

    /** Notes files that changed while no build ran. They are the user's. */
    void editedAtRest(Collection<Path> files) {
        sources.addAll(files);
        streaks = new HashMap<>(streaks);
        streaks.keySet().removeAll(files);
    }

    /** The files that the user changed after a finished build had met them. */
    SortedSet<Path> editsDuring(BuildInputs inputs, Map<Path, Stamp> now) {
        Map<Path, Version> found = inputs.found();
        Set<Path> all = new HashSet<>(found.keySet());
        all.addAll(now.keySet());
        SortedSet<Path> edits = new TreeSet<>();
        Set<Path> ownNow = new HashSet<>();
        Map<Path, Integer> streaksNow = new HashMap<>();
        for (Path file : all) {
            Version before = found.get(file);
            Stamp after = now.get(file);
            if (Stamp.same(before == null ? null : before.stamp(), after) || inputs.wrote(file, after)) {
                continue;
            }
            boolean suspect = after != null && inputs.wasOpaqueAt(after.changed());
            boolean source = sources.contains(file);
            if (isPassing(before, after, inputs)
                    || (suspect
                            && (before == null ? !source : outputs.contains(file) || isAlike(file, before, after)))) {
                ownNow.add(file);
                continue;
            }
            int streak = streaks.getOrDefault(file, 0) + 1;
            int limit = limitOf(suspect, source);
            streaksNow.put(file, streak);
            if (streak < limit) {
                edits.add(file);
            } else if (streak == limit) {
                assumed.accept(file);
            }
        }
        outputs = ownNow;
        streaks = streaksNow;
        return edits;
    }

    /** In how many builds in a row a file must change to count as an output. That ends every loop of builds. */
    private static int limitOf(boolean suspect, boolean source) {
        if (suspect) {
            return source ? LONG_STREAK : SHORT_STREAK;
        }
        // Something that outlasts its task may write it, such as a spawned program.
        return source ? Integer.MAX_VALUE : LONG_STREAK;
    }

    /** Whether the file came and went within the build. */
    private static boolean isPassing(@Nullable Version before, @Nullable Stamp after, BuildInputs inputs) {
        return after == null
                && before != null
                && inputs.wasOpaqueAt(before.stamp().changed());
    }

    private boolean isAlike(Path file, Version before, @Nullable Stamp after) {
        return after != null
                && before.checksum().isPresent()
                && before.checksum().equals(checksums.of(file, after));
    }
}
