package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.analysis.AnalysingCompiler;
import dev.eciton.tasks.java.internal.analysis.JavacResult;
import dev.eciton.tasks.java.internal.analysis.JavacResult.Status;
import dev.eciton.tasks.java.internal.analysis.View;
import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the stale sources in memory, sees which others their changes concern, and compiles again with those, until
 * there are no more. Where it cannot be sure of the result, it gives up and says why in the plan.
 */
final class PartialCompilation {
    /** Rounds may compile as many sources as the task has, and this many more, before all are compiled at once. */
    private static final int SPARE_SOURCES = 60;

    /** From this release on, the order of inferred permits is that of the source (JDK-8322477). */
    private static final int ORDERED_PERMITS = 23;

    private final Workspace work;
    private final TaskState old;
    private final Plan plan;
    private final AnalysingCompiler compiler;
    private final Set<String> companions = new HashSet<>();
    private int spent;

    PartialCompilation(Workspace work, Plan plan, AnalysingCompiler compiler) {
        this.work = work;
        this.old = work.old;
        this.plan = plan;
        this.compiler = compiler;
    }

    /** The result, which may be a failure, or null if everything must be compiled. */
    @Nullable
    Draft run() throws IOException {
        Map<String, Unit> declaring = new HashMap<>();
        old.units().values().forEach(unit -> unit.classes().keySet().forEach(name -> declaring.put(name, unit)));
        companions.addAll(Companions.ofAll(work, plan));
        while (plan.everything == null) {
            List<Unit> stale = old.units().values().stream()
                    .filter(unit -> plan.stale.containsKey(unit.source()))
                    .toList();
            companions.addAll(Companions.of(stale, declaring::get));
            companions.removeIf(source -> source.equals(Unit.SHARED) || !isKept(source));
            Draft draft = round();
            if (draft != null && (draft.result.status() == Status.FAILED || !widen(draft))) {
                return plan.everything == null ? draft : null;
            }
        }
        return null;
    }

    private boolean isKept(String source) {
        return old.units().containsKey(source) && !plan.stale.containsKey(source) && !plan.removed.containsKey(source);
    }

    private boolean needsCompiler() {
        return !plan.stale.isEmpty()
                || companions.stream().anyMatch(Companions::isModule)
                || old.units().values().stream()
                        .anyMatch(unit -> unit.is(Unit.Mark.AGGREGATED) && plan.removed.containsKey(unit.source()));
    }

    private @Nullable Draft round() throws IOException {
        boolean compiles = needsCompiler();
        Map<String, Unit> kept = new LinkedHashMap<>();
        old.units().forEach((source, unit) -> {
            boolean shared = source.equals(Unit.SHARED);
            if (isKept(source) && !(shared && compiles)) {
                kept.put(source, unit.with(Unit.Mark.IMPLICIT, !shared && !work.selected.containsKey(source)));
            }
        });
        if (!compiles) {
            return new Draft(work, plan, JavacResult.empty(Status.COMPILED, ""), kept, Set.of());
        }
        List<String> sources = inOrder(plan.stale.keySet(), companions);
        spent += sources.size();
        if (sources.isEmpty() || spent > old.units().size() + work.selected.size() / 2 + SPARE_SOURCES) {
            return giveUp("the changes reach too far for anything to be gained");
        }
        JavacResult result = compiler.compile(sources, viewOfClasses(kept));
        if (result.status() == Status.UNUSABLE) {
            return giveUp(result.messages());
        }
        if (result.status() == Status.FAILED) {
            result = confirm(result, kept);
            return result == null ? null : new Draft(work, plan, result, kept, Set.of());
        }
        return new Draft(work, plan, result, kept, companions);
    }

    private @Nullable Draft giveUp(String reason) {
        plan.everything = reason;
        return null;
    }

    /** The order is that of a clean build, which processors can notice. */
    private List<String> inOrder(Set<String> some, Set<String> more) {
        Set<String> all = new LinkedHashSet<>(work.selected.keySet());
        all.addAll(old.units().keySet());
        all.removeIf(source -> source.equals(Unit.SHARED) || !(some.contains(source) || more.contains(source)));
        return new ArrayList<>(all);
    }

    private View viewOfClasses(Map<String, Unit> kept) {
        Map<String, String> classes = new HashMap<>();
        Set<String> shown = new HashSet<>(companions);
        for (Unit unit : kept.values()) {
            if (!companions.contains(unit.source())) {
                classes.putAll(unit.classes());
                shown.addAll(unit.classes().values());
            }
        }
        return new View(
                work.search(),
                file -> !shown.contains(file) && (kept.containsKey(file) || work.view.isHidden(file)),
                classes,
                Map.of());
    }

    /**
     * An error may come of a class file that is itself about to change. This makes sure that a clean build would fail
     * too, by compiling the stale sources against the other sources, and gives the failure if so.
     */
    private @Nullable JavacResult confirm(JavacResult failure, Map<String, Unit> kept) throws IOException {
        String doubt = "the stale sources do not compile by themselves";
        Set<String> stale = new HashSet<>(plan.stale.keySet());
        boolean allSelected = !stale.retainAll(work.selected.keySet());
        boolean modular = old.units().keySet().stream().anyMatch(Companions::isModule);
        if (work.compilation.proceeds() || modular || stale.isEmpty() || importsParentPackage(failure, kept)) {
            giveUp(doubt);
            return null;
        }
        if (allSelected && onlyBodiesChanged(failure)) {
            return JavacResult.empty(Status.FAILED, failure.messages());
        }
        Map<String, String> sources = new HashMap<>();
        for (Unit unit : kept.values()) {
            for (String name : unit.classes().keySet()) {
                if (ImplicitSources.isFoundByName(name, unit.source())) {
                    sources.put(name, unit.source());
                } else if (ImplicitSources.isAuxiliary(name, unit.source())
                        && work.selected.containsKey(unit.source())) {
                    stale.add(unit.source());
                }
            }
        }
        View view = new View(work.search(), work.view::isHidden, Map.of(), sources);
        JavacResult second = old.processors() ? null : compiler.compile(inOrder(stale, Set.of()), view);
        if (second == null || second.status() != Status.FAILED) {
            giveUp(doubt);
            return null;
        }
        return JavacResult.empty(Status.FAILED, second.messages());
    }

    private boolean onlyBodiesChanged(JavacResult result) {
        return plan.removed.isEmpty()
                && !plan.librariesChanged
                && !work.arguments.has("-Werror")
                && result.sources().entrySet().stream().allMatch(source -> {
                    Unit unit = old.units().get(source.getKey());
                    return unit != null && unit.outline() == source.getValue().outline();
                });
    }

    /** Up to Java 8, a package with no classes can be imported if the compiler has seen a source below it. */
    private static boolean importsParentPackage(JavacResult result, Map<String, Unit> kept) {
        Set<String> packages = new HashSet<>();
        kept.values()
                .forEach(unit -> unit.classes().keySet().forEach(name -> packages.add(ClassNames.packageOf(name))));
        return result.sources().values().stream()
                .flatMap(facts -> facts.packages.stream())
                .filter(name -> !packages.contains(name))
                .anyMatch(name -> packages.stream().anyMatch(other -> other.startsWith(name + "/")));
    }

    /** Adds to the plan what a round has shown. False if there is nothing to add. */
    private boolean widen(Draft draft) throws IOException {
        if (draft.precision().compareTo(old.precision()) > 0) {
            giveUp(
                    draft.result.breach() != null
                            ? draft.result.breach()
                            : "the compiler read sources that it did not compile");
            return false;
        }
        if (dropUnreached(draft)) {
            return true;
        }
        // What processors made without these may be wrong, and so must make no other source stale.
        if (old.processors() && addCompanions(Companions.ofProcessors(work, draft))) {
            return true;
        }
        Changes changes = new Changes(old, draft);
        if (old.precision() == Precision.BODIES && !changes.isEmpty()) {
            giveUp("a declaration changed, and with these options what depends on it cannot be told");
            return false;
        }
        int before = plan.stale.size();
        Set<String> reach = old.processors() ? changes.withinReachOfProcessors() : Set.of();
        for (Unit unit : draft.kept.values()) {
            String reason = changes.reasonToCompile(unit);
            if (reason == null
                    && unit.is(Unit.Mark.ANNOTATED)
                    && unit.uses().mentioned().stream().anyMatch(reach::contains)) {
                reason = "has annotations, and their processors may look at a class that changed";
            }
            reason = reason != null ? reason : conflict(unit, draft);
            if (reason != null) {
                plan.stale.put(unit.source(), reason);
            }
        }
        if (addCompanions(Companions.of(draft.fresh.values(), draft::unitOf)) || plan.stale.size() > before) {
            return true;
        }
        if (!changes.isEmpty()) {
            checkPermits(draft);
        }
        return false;
    }

    private boolean addCompanions(Set<String> needed) {
        needed.removeIf(source -> source.equals(Unit.SHARED) || !isKept(source));
        return companions.addAll(needed);
    }

    /** Finds the sources that nothing fetches from the source path any more. */
    private boolean dropUnreached(Draft draft) {
        boolean dropped = false;
        Set<String> unreached = ImplicitSources.unreached(draft);
        for (String source : unreached) {
            if (old.units().containsKey(source) && !plan.removed.containsKey(source)) {
                plan.stale.remove(source);
                plan.removed.put(source, "is not selected, and no source needs it any more");
                dropped = true;
            }
        }
        boolean unexplained = old.units().values().stream()
                .anyMatch(unit -> unit.is(Unit.Mark.UNEXPLAINED) && !Companions.isModule(unit.source()));
        boolean otherNames = !plan.removed.isEmpty()
                || plan.reselected
                || draft.fresh.values().stream().anyMatch(unit -> {
                    Unit before = old.units().get(unit.source());
                    return before == null
                            || !Set.copyOf(before.uses().names())
                                    .equals(Set.copyOf(unit.uses().names()));
                });
        if ((!dropped && !unreached.isEmpty()) || (unexplained && (otherNames || dropped))) {
            giveUp("the compiler fetches a source that no other names");
            return true;
        }
        return dropped;
    }

    /** What the compiler notices only when it has both sources. */
    private @Nullable String conflict(Unit unit, Draft draft) {
        if (Companions.isModule(unit.source())) {
            return null; // Each module has a class of this name.
        }
        boolean companion =
                companions.contains(unit.source()) && !draft.result.sources().isEmpty();
        for (String name : unit.classes().keySet()) {
            ClassApi api = draft.compiled(name);
            if (companion ? api != null && !api.hashes().equals(old.classes().get(name)) : api != null) {
                return companion ? "its API follows from another source" : "another source declares its class";
            }
            if (draft.result.sources().values().stream().anyMatch(facts -> facts.qualifiers.contains(name))) {
                return "a package has the name of its class";
            }
        }
        return unit.outputs().keySet().stream()
                .filter(draft.contents::containsKey)
                .map(file -> "another source gives " + new File(file).getName())
                .findFirst()
                .orElse(null);
    }

    /** The order of inferred permits follows the order in which the compiler reads the declarations of all sources. */
    private void checkPermits(Draft draft) throws IOException {
        Map<String, List<String>> expected = new HashMap<>();
        for (String name : Runtime.version().feature() < ORDERED_PERMITS ? draft.ownClasses() : Set.<String>of()) {
            Unit unit = draft.unitOf(name);
            ClassApi api = unit != null && unit.is(Unit.Mark.INFERS_PERMITS) ? draft.api(name) : null;
            if (api != null && api.permitted().size() > 1) {
                expected.put(name, api.permitted());
            }
        }
        if (expected.isEmpty() || draft.kept.isEmpty()) {
            return;
        }
        View clean = new View(work.search(), work.view::isHidden, Map.of(), Map.of());
        if (!expected.equals(compiler.permitted(List.copyOf(work.selected.keySet()), clean, expected.keySet()))) {
            giveUp("the order of a sealed class's subclasses depends on all sources");
        }
    }
}
