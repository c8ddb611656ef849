package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Project;
import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Ledgers;
import dev.eciton.tasks.java.internal.state.Precision;
import dev.eciton.tasks.java.internal.state.StateFormat;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.state.FileDigests;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings one task's outputs to what a clean build would leave, with as little work as can be proved enough. The output
 * cache may call {@link #describe} first, and then either {@link #restored} or {@link #run}. Not thread-safe.
 */
public final class IncrementalCompiler {
    private final Compilation compilation;
    private final Ledger ledger;
    private boolean upToDate;
    private @Nullable Workspace described;
    private Set<String> replaced = Set.of();
    private Ledger.@Nullable Entry result;

    public IncrementalCompiler(Compilation compilation) {
        this.compilation = compilation;
        Project project = compilation.task().getProject();
        String output = compilation.arguments().output("-d");
        this.ledger = Ledgers.of(
                project.getBuild(),
                output != null ? output : project.getBaseDir().getPath());
    }

    public Outcome run() throws IOException {
        if (upToDate) {
            return Outcome.UP_TO_DATE;
        }
        try (Closeable lock = ledger.lock();
                Workspace work = new Workspace(compilation, ledger)) {
            int deleted = new OutputFiles(work).deleteThoseOfRemovedTasks();
            reportDeleted(deleted);
            Plan plan = plan(work);
            Outcome outcome = plan.isEmpty() ? rest(work, plan) : carryOut(work, plan);
            return deleted > 0 && outcome == Outcome.UP_TO_DATE ? Outcome.UPDATED : outcome;
        }
    }

    private static Plan plan(Workspace work) throws IOException {
        work.view.adopt(new OutputFiles(work).leftovers());
        return Planner.plan(work);
    }

    private Outcome rest(Workspace work, Plan plan) {
        int count = work.selected.size();
        work.explain(
                count > 0
                        ? "nothing to compile: no source, class or option changed in a way that matters"
                        : compilation.sources().isEmpty()
                                ? "nothing to compile: no source is selected"
                                : "nothing to compile: an earlier task compiled all its sources");
        TaskState old = work.old;
        Ledger.Entry entry = work.entry;
        boolean same = old.provided().equals(work.view.provided());
        if (entry == null ? !same : !same || !old.identity().equals(work.identity)) {
            entry = ledger.save(work.id, old.with(work.identity, Map.copyOf(work.view.provided())));
        }
        if (entry != null) {
            if (old.precision() != Precision.USES || old.processors()) {
                work.survey();
            }
            work.finish(entry, plan.surroundings, plan.linked);
        }
        return Outcome.UP_TO_DATE;
    }

    private Outcome carryOut(Workspace work, Plan plan) throws IOException {
        work.survey();
        String obstacle = work.selected.isEmpty() ? null : work.obstacle();
        if (work.selected.isEmpty()) {
            plan.everything = "no source is selected";
        }
        AnalysedCompilation analysed = new AnalysedCompilation(work, plan);
        Result done = obstacle == null ? analysed.run() : null;
        if (done == null) {
            work.explain("all sources: " + Objects.requireNonNullElse(plan.everything, obstacle));
            work.build.getRecorder().incomplete("cannot follow its compiler");
            done = new OpaqueCompilation(work, plan).run(analysed.hasAnnounced());
        }
        reportDeleted(done.deleted());
        result = done.entry();
        if (done.outcome() == Outcome.FAILED) {
            work.build.getRecorder().incomplete("failed to compile");
        } else if (!work.rewritten.isEmpty()) {
            work.build.getRecorder().incomplete("leaves classes as a later task rewrote them");
        }
        if (result != null) {
            if (work.entry == null) {
                StrayClasses.warnOf(work, result.state());
            }
            work.finish(result, Unit.UNKNOWN, plan.linked);
        }
        return done.outcome();
    }

    private void reportDeleted(int count) {
        if (count > 0) {
            compilation.task().log("Removed " + count + (count == 1 ? " stale file" : " stale files"));
        }
    }

    /** Describes the work to the cache. False if there is none, or none that is worth storing. */
    public boolean describe(Work key) throws IOException {
        try (Closeable lock = ledger.lock();
                Workspace work = new Workspace(compilation, ledger)) {
            if (!work.removedTasks.isEmpty()) {
                return false;
            }
            Plan plan = plan(work);
            if (plan.isEmpty()) {
                rest(work, plan);
                upToDate = true;
            }
            if (upToDate || work.selected.isEmpty() || work.obstacle() != null || !work.rewritten.isEmpty()) {
                return false;
            }
            CacheKey.describe(work, plan, key);
            work.survey();
            replaced = new OutputFiles(work)
                    .nestedInForeign(plan.stale.keySet().stream()
                            .map(work.selected::get)
                            .filter(Objects::nonNull)
                            .map(Source::classFile)
                            .toList());
            described = work;
            return true;
        }
    }

    /** All files of the task, after {@link #run}. */
    public Collection<Path> outputs() {
        return result == null
                ? List.of()
                : result.owners().keySet().stream().sorted().map(Path::of).toList();
    }

    /** The task's state after {@link #run}, for another checkout. */
    public byte[] state() throws IOException {
        if (result == null || described == null) {
            throw new IOException("Nothing was compiled");
        }
        byte[] state =
                new StateFormat(CacheKey.roots(described)).write(result.state().withoutSettings());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(state.length);
        out.write(state);
        new KeptWarnings(described).export(result.state().units().values(), out);
        return bytes.toByteArray();
    }

    /** Takes over files that the cache has put in place, and removes the task's others. */
    public void restored(byte[] bytes) throws IOException {
        try (Closeable lock = ledger.lock();
                Workspace work = Objects.requireNonNull(described)) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            TaskState stored = new StateFormat(CacheKey.roots(work)).read(work.identity, in.readNBytes(in.readInt()));
            Map<String, Unit> owners = stored.owners();
            List<String> folders = work.outputFolders();
            FileDigests digests = FileDigests.of(work.build);
            Bulk.forEach(List.copyOf(owners.entrySet()), output -> {
                Path file = Path.of(output.getKey());
                if (folders.stream().noneMatch(file::startsWith)
                        || !digests.digest(work.files.read(file))
                                .equals(output.getValue().outputs().get(output.getKey()))) {
                    throw new IOException(file + " is not as the stored state has it");
                }
            });
            OutputFiles outputs = new OutputFiles(work);
            Set<String> obsolete = outputs.obsolete(owners.keySet(), List.of());
            replaced.stream().filter(file -> !owners.containsKey(file)).forEach(obsolete::add);
            reportDeleted(outputs.delete(obsolete));
            work.view.adopt(owners.keySet());
            TaskState state = new NewState(work, stored.precision(), stored.units())
                    .resources(stored.resources().keySet())
                    .uses(stored.classes(), stored.packages())
                    .build(stored.units().keySet());
            work.finish(outputs.save(state), Unit.UNKNOWN, List.of());
            new KeptWarnings(work).restore(stored.units().values(), in);
        }
    }
}
