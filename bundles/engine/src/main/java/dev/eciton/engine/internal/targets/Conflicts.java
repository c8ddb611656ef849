package dev.eciton.engine.internal.targets;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.Target;
import dev.eciton.engine.internal.effects.Search;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the targets that may run side by side though one changes what the other uses. */
final class Conflicts {
    private static final int MOST_PAIRS = 20;

    private final Instant started = Instant.now();
    private final List<Target> targets;
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<BitSet> dependencies = new ArrayList<>();
    /** By the pair's positions, the later target's first. */
    private final Map<Long, Conflict> found = new TreeMap<>();

    private static final class Conflict {
        final String first;
        final Set<Object> subjects = new HashSet<>();

        Conflict(String first) {
            this.first = first;
        }
    }

    /** Takes the targets in the order in which one job would run them. */
    Conflicts(List<Target> targets) {
        this.targets = targets;
        targets.forEach(target -> footprints.add(new Footprint()));
    }

    Footprint footprintOf(int index) {
        return footprints.get(index);
    }

    /** One warning for each pair of targets. Call it once they have ended. */
    List<String> warnings() {
        footprints.forEach(Footprint::seal);
        addUnrecordedWrites();
        compareFiles();
        compareNames();
        List<String> warnings = new ArrayList<>();
        found.forEach((pair, conflict) -> {
            Target later = targets.get((int) (pair >> Integer.SIZE));
            Target earlier = targets.get(pair.intValue());
            int more = conflict.subjects.size() - 1;
            warnings.add(later.getLocation() + "warning: with --jobs, the targets " + quoted(earlier) + " and "
                    + quoted(later) + " may run in any order, but " + conflict.first
                    + (more == 0 ? "" : " (and " + more + " more)") + ". Add depends=" + quoted(earlier)
                    + " to the target " + quoted(later) + ".");
        });
        return warnings;
    }

    /** Files are looked at again only for a target that may have run beside an opaque task. */
    private void addUnrecordedWrites() {
        int[] opaque = IntStream.range(0, footprints.size())
                .filter(index -> !footprints.get(index).opaqueRuns.isEmpty())
                .toArray();
        UnrecordedWrites writes = new UnrecordedWrites(footprints, started);
        IntStream.range(0, footprints.size())
                .filter(user -> IntStream.of(opaque).anyMatch(other -> areUnordered(other, user)))
                .forEach(user -> writes.findFor(footprints.get(user)));
    }

    private void compareFiles() {
        Map<Path, List<Integer>> changers = new HashMap<>();
        Map<Path, Map<Integer, Path>> changedIn = new HashMap<>();
        for (int i = 0; i < footprints.size(); i++) {
            Footprint footprint = footprints.get(i);
            for (Map.Entry<Path, Footprint.Use> entry : footprint.files.entrySet()) {
                Path file = entry.getKey();
                if (entry.getValue().changes()) {
                    changers.computeIfAbsent(file, key -> new ArrayList<>(1)).add(i);
                    // A new folder alone seldom matters to one who lists the folder above it.
                    if (entry.getValue().has(Access.DELETED) || !footprint.changedBelow.containsKey(file)) {
                        changedIn
                                .computeIfAbsent(file.getParent(), key -> new HashMap<>())
                                .putIfAbsent(i, file);
                    }
                }
            }
        }
        for (int user = 0; user < footprints.size(); user++) {
            for (Map.Entry<Path, Footprint.Use> entry :
                    footprints.get(user).files.entrySet()) {
                for (int changer : changers.getOrDefault(entry.getKey(), List.of())) {
                    compare(entry.getKey(), changer, user);
                }
            }
        }
        for (int user = 0; user < footprints.size(); user++) {
            compareFolders(user, changedIn);
            compareSearches(user);
        }
    }

    private void compare(Path file, int changer, int user) {
        if (!areUnordered(changer, user)) {
            return;
        }
        Footprint.Use change =
                Objects.requireNonNull(footprints.get(changer).files.get(file));
        Footprint.Use use = Objects.requireNonNull(footprints.get(user).files.get(file));
        boolean matters = change.has(Access.DELETED)
                || (isFolder(file, changer)
                        ? needsFolder(file, change, use, footprints.get(user))
                        : Files.isRegularFile(file) || !Files.exists(file));
        if (matters) {
            note(changer, verbOf(change), file, user, verbOf(use) + " it");
        }
    }

    private boolean isFolder(Path file, int changer) {
        return footprints.get(changer).changedBelow.containsKey(file) || Files.isDirectory(file);
    }

    /** Two targets may well make the same folder. One that does not fill it relies on the other if it found none. */
    private static boolean needsFolder(Path folder, Footprint.Use making, Footprint.Use use, Footprint user) {
        return !use.changes()
                && !user.changedBelow.containsKey(folder)
                && (use.has(Access.LISTED) || user.failed || use.ended < making.started);
    }

    private void compareFolders(int user, Map<Path, Map<Integer, Path>> changedIn) {
        footprints.get(user).listings.forEach((folder, whole) -> {
            if (whole) {
                changedIn.getOrDefault(folder, Map.of()).forEach((changer, file) -> {
                    if (areUnordered(changer, user) && !Files.isDirectory(file)) {
                        note(changer, verbOf(changer, file), file, user, "lists its folder");
                    }
                });
            }
        });
        for (Path tree : footprints.get(user).trees) {
            for (int changer = 0; changer < footprints.size(); changer++) {
                Path file = footprints.get(changer).changedBelow.get(tree);
                if (file != null && areUnordered(changer, user)) {
                    note(changer, verbOf(changer, file), file, user, "reads all of " + tree);
                }
            }
        }
    }

    /** A search is after a file even if it came too early to find the file's folder. */
    private void compareSearches(int user) {
        for (Search search : footprints.get(user).searches) {
            for (int changer = 0; changer < footprints.size(); changer++) {
                Footprint other = footprints.get(changer);
                if (other.changedBelow.containsKey(search.folder()) && areUnordered(changer, user)) {
                    for (Map.Entry<Path, Footprint.Use> entry : other.files.entrySet()) {
                        Path file = entry.getKey();
                        if (entry.getValue().changes() && search.wants(file) && !isFolder(file, changer)) {
                            note(
                                    changer,
                                    verbOf(entry.getValue()),
                                    file,
                                    user,
                                    "searches " + search.folder() + " for it");
                        }
                    }
                }
            }
        }
    }

    private void compareNames() {
        Map<String, List<Integer>> setters = new HashMap<>();
        for (int i = 0; i < footprints.size(); i++) {
            for (String name : footprints.get(i).namesSet) {
                setters.computeIfAbsent(name, key -> new ArrayList<>(1)).add(i);
            }
        }
        for (int user = 0; user < footprints.size(); user++) {
            Footprint footprint = footprints.get(user);
            for (Set<String> names : List.of(footprint.namesSet, footprint.namesRead)) {
                for (String name : names) {
                    for (int setter : setters.getOrDefault(name, List.of())) {
                        if (areUnordered(setter, user)) {
                            note(setter, "sets", name, user, footprint.namesSet.contains(name) ? "sets it" : "uses it");
                        }
                    }
                }
            }
        }
    }

    private void note(int changer, String change, Object subject, int user, String use) {
        long pair = (long) Math.max(changer, user) << Integer.SIZE | Math.min(changer, user);
        if (found.size() < MOST_PAIRS || found.containsKey(pair)) {
            found.computeIfAbsent(
                            pair,
                            key -> new Conflict(quoted(targets.get(changer)) + " " + change + " " + subject + " and "
                                    + quoted(targets.get(user)) + " " + use))
                    .subjects
                    .add(subject);
        }
    }

    private String verbOf(int changer, Path file) {
        return verbOf(Objects.requireNonNull(footprints.get(changer).files.get(file)));
    }

    private static String verbOf(Footprint.Use use) {
        if (use.changes()) {
            return use.presumed ? "seems to write" : use.has(Access.WRITTEN) ? "writes" : "deletes";
        }
        return use.has(Access.READ) ? "reads" : use.has(Access.LISTED) ? "lists" : "looks for";
    }

    private static String quoted(Target target) {
        return "\"" + target.getName() + "\"";
    }

    private boolean areUnordered(int one, int other) {
        return one != other && !dependenciesOf(Math.max(one, other)).get(Math.min(one, other));
    }

    /** All that a target depends on, however indirectly. */
    private BitSet dependenciesOf(int index) {
        if (dependencies.isEmpty()) {
            Map<String, Integer> positions = new HashMap<>();
            for (Target target : targets) {
                BitSet all = new BitSet();
                for (String name : target.getDependencyNames()) {
                    Integer position = positions.get(name);
                    if (position != null) {
                        all.set(position);
                        all.or(dependencies.get(position));
                    }
                }
                positions.put(target.getName(), dependencies.size());
                dependencies.add(all);
            }
        }
        return dependencies.get(index);
    }
}
