package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The other {@code <javac>} tasks that write to a task's output folder. */
final class Neighbours {
    private final List<Ledger.Entry> earlier = new ArrayList<>();
    private final List<Ledger.Entry> later = new ArrayList<>();
    private final List<Ledger.Entry> unrelated = new ArrayList<>();
    private final FileHashes hashes;

    Neighbours(String id, Ledger ledger, Collection<Ledger.Entry> entries, Set<String> finished, FileHashes hashes) {
        this.hashes = hashes;
        for (Ledger.Entry entry : entries) {
            if (entry.id().equals(id)) {
                continue;
            }
            if (finished.contains(entry.id())) {
                earlier.add(entry);
            } else {
                (ledger.observations(entry.id()).predecessors().contains(id) ? later : unrelated).add(entry);
            }
        }
    }

    /** The ids of those that have run in this build. */
    List<String> predecessors() {
        return earlier.stream().map(Ledger.Entry::id).toList();
    }

    /** The one that has run in this build and made a file. */
    Ledger.@Nullable Entry earlierOwner(String file) {
        return owner(earlier, file);
    }

    /** One that made a file, and has neither run in this build nor followed this task in its last. */
    Ledger.@Nullable Entry unrelatedOwner(String file) {
        return owner(unrelated, file);
    }

    /** Whether a file is of a task that, in a clean build, would not have run yet. */
    boolean comesLater(String file) {
        return owner(later, file) != null;
    }

    /** Whether another task still has reason to count a file as its own. */
    boolean keep(String file) {
        if (earlierOwner(file) != null) {
            return true;
        }
        for (List<Ledger.Entry> entries : List.of(later, unrelated)) {
            for (Ledger.Entry entry : entries) {
                Unit unit = entry.owners().get(file);
                if (unit != null
                        && !unit.source().equals(Unit.SHARED)
                        && hashes.content(unit.source()).equals(unit.content())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Those that are not known to run with this task. */
    List<Ledger.Entry> unrelated() {
        return unrelated;
    }

    private static Ledger.@Nullable Entry owner(List<Ledger.Entry> entries, String file) {
        for (Ledger.Entry entry : entries) {
            if (entry.owners().containsKey(file)) {
                return entry;
            }
        }
        return null;
    }
}
