package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.JavacResult;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Observations;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares a task's files and settings with its saved state. It compiles nothing and changes no file. */
final class Planner {
    private final Workspace work;
    private final TaskState old;
    private final Fingerprints fingerprints;
    private final Plan plan = new Plan();

    private Planner(Workspace work) {
        this.work = work;
        this.old = work.old;
        this.fingerprints = new Fingerprints(work);
    }

    static Plan plan(Workspace work) throws IOException {
        Planner planner = new Planner(work);
        planner.compareSources();
        if (!work.selected.isEmpty()
                || !work.old.units().isEmpty()
                || !work.ledger.unfinished(work.id).isEmpty()) {
            planner.plan.everything = planner.compareTheRest();
        }
        return planner.plan;
    }

    private void compareSources() {
        for (String source : work.selected.keySet()) {
            plan.contents.put(source, work.hashes.content(source));
            if (!old.units().containsKey(source)) {
                plan.stale.put(source, "is new");
            }
        }
        for (Unit unit : old.units().values()) {
            String source = unit.source();
            boolean shared = source.equals(Unit.SHARED);
            boolean selected = work.selected.containsKey(source);
            Digest content = shared ? Unit.UNKNOWN : plan.contents.computeIfAbsent(source, work.hashes::content);
            if (!shared && !selected && content.equals(Unit.UNKNOWN)) {
                plan.removed.put(source, "is gone");
                continue;
            }
            plan.reselected |= !shared && selected == unit.is(Unit.Mark.IMPLICIT);
            String damage = damage(unit);
            if (damage != null) {
                plan.damaged.add(source);
            }
            if (!shared && (!content.equals(unit.content()) || content.equals(Unit.UNKNOWN))) {
                plan.stale.put(source, "changed");
            } else if (damage != null) {
                plan.stale.put(source, damage);
            }
        }
    }

    private @Nullable String damage(Unit unit) {
        for (Map.Entry<String, Digest> output : unit.outputs().entrySet()) {
            String file = output.getKey();
            Observations.Known now = work.hashes.look(file);
            if (now == null) {
                return new File(file).getName() + " is missing";
            }
            Observations.Rewrite rewrite = new Observations.Rewrite(output.getValue(), now.content());
            if (now.content().equals(output.getValue())) {
                work.rewritten.remove(file);
            } else if (work.secondRun && work.view.isThisBuilds(now.stamp().changed())) {
                work.rewritten.put(file, rewrite);
            } else if (!rewrite.equals(work.rewritten.get(file))) {
                return new File(file).getName() + " is not as the last build left it";
            }
            if (work.view.isThisBuilds(now.stamp().changed())
                    && !work.view.isThisBuilds(now.stamp().modified())) {
                FileStamp source = work.hashes.stamp(unit.source());
                if (source != null && now.stamp().modified() + CleanView.GRANULARITY < source.modified()) {
                    return "this build made " + new File(file).getName() + " older than its source";
                }
            }
        }
        return null;
    }

    /** Gives the reason to compile everything, if there is one. */
    private @Nullable String compareTheRest() throws IOException {
        Ledger.Entry entry = work.entry;
        if (entry == null) {
            return "there is no saved state of an earlier run";
        }
        if (old.identity().buildFile().equals(Unit.UNKNOWN)) {
            return "the saved state is damaged, or of another version";
        }
        if (!old.isFinished() || !work.ledger.unfinished(work.id).isEmpty()) {
            return "the last compilation did not finish";
        }
        String changed = changedSetting(fingerprints.plainSettings());
        if (changed != null) {
            return changed;
        }
        if (old.processors() && !LombokConfig.digest(work).equals(old.settings().get(LombokConfig.NAME))) {
            return LombokConfig.NAME + " changed";
        }
        for (Map.Entry<String, Digest> resource : old.resources().entrySet()) {
            if (!fingerprints.resource(resource.getKey()).equals(resource.getValue())) {
                return resource.getKey() + " changed, and the compiler or a processor reads it";
            }
        }
        plan.linked = work.seen.linked();
        plan.surroundings = fingerprints.surroundings(entry.revision(), plan.linked);
        if (plan.reselected
                || plan.surroundings.equals(Unit.UNKNOWN)
                || !plan.surroundings.equals(work.seen.surroundings())) {
            changed = compareLibraries();
            if (changed != null) {
                return changed;
            }
        }
        for (Map<String, String> reasons : List.of(plan.stale, plan.removed)) {
            for (Map.Entry<String, String> reason : reasons.entrySet()) {
                if (Companions.isModule(reason.getKey())) {
                    return Explanations.of(reason.getKey(), reason.getValue());
                }
            }
        }
        return old.precision() == Precision.USES ? null : coarseReason();
    }

    private @Nullable String changedSetting(Map<String, Digest> settings) {
        for (Map.Entry<String, Digest> setting : settings.entrySet()) {
            if (!setting.getValue().equals(old.settings().get(setting.getKey()))) {
                return setting.getKey() + " changed";
            }
        }
        return null;
    }

    private @Nullable String compareLibraries() throws IOException {
        if (!plan.linked.equals(fingerprints.linked())) {
            plan.linked = fingerprints.linked();
            plan.surroundings = Unit.UNKNOWN;
        }
        String changed = changedSetting(fingerprints.settings());
        if (changed != null) {
            return changed;
        }
        boolean differ = !fingerprints
                .libraries(old.precision(), old.processors(), work::isOwnSource)
                .equals(old.libraries());
        if (differ && old.precision() != Precision.USES) {
            return "the class path or the source path changed";
        }
        for (Unit unit : old.units().values()) {
            String source = unit.source();
            if (!source.equals(Unit.SHARED) && !work.selected.containsKey(source) && !isOnSourcePath(unit)) {
                plan.stale.remove(source);
                plan.removed.putIfAbsent(source, "is no longer this task's to compile");
            }
        }
        if (old.precision() == Precision.USES) {
            findUsersOfLibraries(differ);
        }
        return null;
    }

    private boolean isOnSourcePath(Unit unit) {
        for (String name : unit.classes().keySet()) {
            SearchPath.Found found = work.search().find(name);
            if (found != null && found.isSource() && found.file().equals(unit.source())) {
                return true;
            }
        }
        return false;
    }

    private void findUsersOfLibraries(boolean processorsMayNotice) throws IOException {
        Draft asBefore =
                new Draft(work, plan, JavacResult.empty(JavacResult.Status.COMPILED, ""), old.units(), Set.of());
        Changes changes = new Changes(old, asBefore);
        for (Unit unit : old.units().values()) {
            String reason = changes.reasonToCompile(unit);
            if (reason == null && processorsMayNotice && unit.is(Unit.Mark.ANNOTATED)) {
                reason = "has annotations, and their processors may look at the class path, which changed";
            }
            if (reason != null && !plan.removed.containsKey(unit.source())) {
                plan.stale.putIfAbsent(unit.source(), reason);
                plan.librariesChanged = true;
            }
        }
    }

    private @Nullable String coarseReason() throws IOException {
        if (plan.isEmpty()) {
            return null;
        }
        String change = "the selection of sources changed";
        boolean onlyEdits = !plan.reselected && plan.removed.isEmpty();
        for (Map<String, String> reasons : List.of(plan.removed, plan.stale)) {
            for (Map.Entry<String, String> reason : reasons.entrySet()) {
                change = Explanations.of(reason.getKey(), reason.getValue());
                onlyEdits &= old.units().containsKey(reason.getKey());
            }
        }
        if (onlyEdits && old.precision() == Precision.BODIES) {
            return null;
        }
        String obstacle = work.obstacle();
        return change + ", and " + (obstacle != null ? obstacle : "what depends on that cannot be told");
    }
}
