package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.analysis.AnalysingCompiler;
import dev.eciton.tasks.java.internal.analysis.JavacResult;
import dev.eciton.tasks.java.internal.analysis.JavacResult.Status;
import dev.eciton.tasks.java.internal.analysis.View;
import dev.eciton.tasks.java.internal.classfile.ApiHashes;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out a plan with this JDK's compiler, and touches the disk only once the whole result is known. */
final class AnalysedCompilation {
    private final Workspace work;
    private final Plan plan;
    private final Task task;
    private boolean announced;

    AnalysedCompilation(Workspace work, Plan plan) {
        this.work = work;
        this.plan = plan;
        this.task = work.compilation.task();
    }

    /** Whether the log has the line that says how many sources are compiled. */
    boolean hasAnnounced() {
        return announced;
    }

    /** Null if the compiler must be run through its command line, for the reason in the plan. */
    @Nullable
    Result run() throws IOException {
        AnalysingCompiler compiler = new AnalysingCompiler(work.build, work.files, work.arguments, work.processors());
        Draft draft = plan.everything == null ? new PartialCompilation(work, plan, compiler).run() : null;
        if (draft != null) {
            Explanations.give(work, plan.removed);
            Explanations.give(work, plan.stale);
            Set<String> sources = new LinkedHashSet<>(plan.stale.keySet());
            sources.addAll(draft.fresh.keySet());
            sources.remove(Unit.SHARED);
            announce(List.copyOf(sources));
        } else {
            draft = compileAll(compiler);
        }
        if (draft == null) {
            return null;
        }
        draft.result.messages().lines().forEach(line -> task.log(line, Project.MSG_WARN));
        if (draft.result.breach() != null) {
            work.build.getRecorder().incomplete("runs an annotation processor that departs from its declaration");
        }
        return draft.result.status() == Status.COMPILED ? install(draft) : fail(draft);
    }

    private void announce(List<String> sources) {
        announced = !sources.isEmpty();
        if (announced) {
            work.compilation.compiler().announce(sources);
        }
    }

    private @Nullable Draft compileAll(AnalysingCompiler compiler) throws IOException {
        List<String> sources = List.copyOf(work.selected.keySet());
        if (sources.isEmpty()) {
            work.explain("no source is selected");
            return new Draft(work, plan, JavacResult.empty(Status.COMPILED, ""), Map.of(), Set.of());
        }
        work.explain("all sources: " + plan.everything);
        announce(sources);
        JavacResult result =
                compiler.compile(sources, new View(work.search(), work.view::isHidden, Map.of(), Map.of()));
        if (result.status() == Status.UNUSABLE) {
            plan.everything = result.messages();
            return null;
        }
        if (result.status() == Status.FAILED && !work.compilation.proceeds()) {
            result = JavacResult.empty(Status.FAILED, result.messages());
        }
        Draft draft = new Draft(work, plan, result, Map.of(), Set.of());
        for (String source : ImplicitSources.unreached(draft)) {
            draft.fresh.computeIfPresent(source, (any, unit) -> unit.with(Unit.Mark.UNEXPLAINED, true));
        }
        return draft;
    }

    /** A build that stops keeps its last good classes. One that goes on gets those that a clean build would leave. */
    private Result fail(Draft draft) throws IOException {
        Ledger.Entry entry = work.compilation.proceeds()
                ? new OutputFiles(work)
                        .install(TaskState.unfinished(work.identity, draft.fresh), draft.contents)
                        .entry()
                : null;
        return new Result(Outcome.FAILED, entry, 0);
    }

    private Result install(Draft draft) throws IOException {
        new KeptWarnings(work).note(draft.fresh, draft.result.messages());
        Map<String, byte[]> contents = new LinkedHashMap<>(draft.contents);
        for (Unit unit : draft.fresh.values()) {
            Unit before = work.old.units().get(unit.source());
            // Leaving these alone spares the tasks that follow.
            if (plan.everything == null
                    && before != null
                    && !plan.damaged.contains(unit.source())
                    && before.content().equals(unit.content())
                    && before.outputs().equals(unit.outputs())) {
                contents.keySet().removeAll(unit.outputs().keySet());
            }
        }
        OutputFiles.Installed installed = new OutputFiles(work).install(state(draft), contents);
        draft.filled.stream()
                .filter(source -> contents.containsKey(source.classFile()))
                .forEach(source -> EmptyPackageInfo.announce(task, source));
        boolean updated = announced || installed.deleted() > 0 || !contents.isEmpty();
        return new Result(updated ? Outcome.UPDATED : Outcome.UP_TO_DATE, installed.entry(), installed.deleted());
    }

    private TaskState state(Draft draft) throws IOException {
        Map<String, Unit> units = new LinkedHashMap<>(draft.kept);
        units.putAll(draft.fresh);
        Map<String, ApiHashes> classes = new HashMap<>();
        Map<String, List<String>> packages = new HashMap<>();
        for (Unit unit : units.values()) {
            for (Collection<String> names :
                    List.of(unit.classes().keySet(), unit.uses().mentioned())) {
                for (String name : names) {
                    if (!classes.containsKey(name)) {
                        classes.put(name, draft.hashes(name));
                    }
                }
            }
            for (String name : unit.uses().packages()) {
                packages.computeIfAbsent(name, any -> new ArrayList<>(draft.names(name)));
            }
        }
        Precision precision = draft.precision();
        Set<String> resources = new HashSet<>(draft.result.resources());
        if (plan.everything == null) {
            precision = precision.atMost(work.old.precision());
            resources.addAll(work.old.resources().keySet());
        }
        work.view.adopt(draft.contents.keySet());
        return new NewState(work, precision, units)
                .resources(resources)
                .uses(classes, packages)
                .build(draft.fresh.keySet());
    }
}
