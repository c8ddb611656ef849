package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Puts together the state after a compilation. What changed while the compiler ran is left stale in it. */
final class NewState {
    private final Workspace work;
    private final Precision precision;
    private final Map<String, Unit> units;
    private Collection<String> resources = List.of();
    private Map<String, ApiHashes> classes = Map.of();
    private Map<String, List<String>> packages = Map.of();

    NewState(Workspace work, Precision precision, Map<String, Unit> units) {
        this.work = work;
        this.precision = precision;
        this.units = new LinkedHashMap<>(units);
    }

    NewState resources(Collection<String> read) {
        resources = read;
        return this;
    }

    NewState uses(Map<String, ApiHashes> usedClasses, Map<String, List<String>> usedPackages) {
        classes = usedClasses;
        packages = usedPackages;
        return this;
    }

    /** The argument has the sources that were compiled just now. */
    TaskState build(Set<String> compiled) throws IOException {
        Fingerprints fingerprints = new Fingerprints(work);
        boolean processors = work.processors().arePresent();
        Predicate<String> ownSource = file -> units.containsKey(file) || work.selected.containsKey(file);
        Map<String, Digest> settings = fingerprints.settings();
        Digest libraries = fingerprints.libraries(precision, processors, ownSource);
        boolean unsteady = work.libraries.changedSince(work.start, ownSource.or(work.owners::containsKey));
        for (String source : compiled) {
            if (!source.equals(Unit.SHARED) && (unsteady || changedMeanwhile(source))) {
                units.computeIfPresent(source, (any, unit) -> unit.withContent(Unit.UNKNOWN));
                work.build.getRecorder().incomplete("read files that changed while it ran");
            }
        }
        return new TaskState(
                work.identity,
                settings,
                precision,
                processors,
                libraries,
                units,
                classes,
                packages,
                fingerprints.resources(resources),
                Map.copyOf(work.view.provided()));
    }

    private boolean changedMeanwhile(String source) {
        FileStamp stamp = work.hashes.stamp(source);
        return stamp == null
                || (stamp.changed() > TimeUnit.MILLISECONDS.toNanos(work.start + 1)
                        && stamp.changed() < TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() + 1));
    }
}
