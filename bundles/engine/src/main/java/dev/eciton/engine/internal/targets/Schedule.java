package dev.eciton.engine.internal.targets;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.context.OutputOrder;
import dev.eciton.engine.internal.effects.TaskRecord;
import dev.eciton.engine.internal.events.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs sorted targets: in turn, or with several jobs, each as soon as its dependencies have succeeded. */
final class Schedule {
    private final Project project;
    private final BuildThreads threads;
    private final Cancellation cancellation;
    private final List<Target> targets;
    private final Set<String> failed = new HashSet<>();
    private @Nullable BuildException failure;

    private record Outcome(int index, @Nullable BuildException failure) {}

    Schedule(Project project, BuildThreads threads, Cancellation cancellation, List<Target> targets) {
        this.project = project;
        this.threads = threads;
        this.cancellation = cancellation;
        this.targets = targets;
    }

    void run(int jobs) {
        if (jobs > 1 && targets.size() > 1) {
            Conflicts conflicts = new Conflicts(targets);
            runAtOnce(jobs, conflicts);
            if (!cancellation.isCancelled()) {
                conflicts.warnings().forEach(warning -> project.log(warning, Project.MSG_WARN));
            }
        } else {
            for (Target target : targets) {
                if (mayStart(target)) {
                    note(target, attempt(target));
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private boolean mayStart(Target target) {
        if (failure == null) {
            return true;
        }
        if (!goesOn()) {
            return false;
        }
        for (String dependency : target.getDependencyNames()) {
            if (failed.contains(dependency)) {
                project.log(
                        target,
                        "Cannot execute '" + target.getName() + "' - '" + dependency + "' failed or was not executed.",
                        Project.MSG_ERR);
                failed.add(target.getName());
                return false;
            }
        }
        return true;
    }

    private boolean goesOn() {
        return project.getBuild().isKeepGoing() && !cancellation.isStopping();
    }

    private @Nullable BuildException attempt(Target target) {
        try {
            target.performTasks();
            return null;
        } catch (RuntimeException | Error e) {
            BuildException problem = Exceptions.of(e);
            if (goesOn()) {
                project.log(
                        target,
                        "Target '" + target.getName() + "' failed with message '" + problem.getMessage() + "'.",
                        Project.MSG_ERR);
            }
            return problem;
        }
    }

    private void note(Target target, @Nullable BuildException problem) {
        if (problem != null) {
            failed.add(target.getName());
            failure = failure == null ? problem : failure;
        }
    }

    private void runAtOnce(int jobs, Conflicts conflicts) {
        Map<String, List<Integer>> dependents = new HashMap<>();
        int[] waitingFor = new int[targets.size()];
        Queue<Integer> ready = new PriorityQueue<>();
        for (int i = 0; i < targets.size(); i++) {
            for (String dependency : Set.copyOf(targets.get(i).getDependencyNames())) {
                dependents
                        .computeIfAbsent(dependency, name -> new ArrayList<>())
                        .add(i);
                waitingFor[i]++;
            }
            if (waitingFor[i] == 0) {
                ready.add(i);
            }
        }
        OutputOrder output = new OutputOrder();
        BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
        Deque<Integer> freeJobs = IntStream.rangeClosed(1, Math.min(jobs, targets.size()))
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<Integer, Integer> jobOf = new HashMap<>();
        while (!jobOf.isEmpty() || !ready.isEmpty()) {
            int ended;
            if (!ready.isEmpty() && !freeJobs.isEmpty()) {
                ended = ready.remove();
                if (mayStart(targets.get(ended))) {
                    jobOf.put(ended, freeJobs.peek());
                    start(ended, freeJobs.pop(), output.open(), conflicts.footprintOf(ended), outcomes);
                    continue;
                }
            } else {
                Outcome outcome = take(outcomes);
                ended = outcome.index();
                freeJobs.push(Objects.requireNonNull(jobOf.remove(ended)));
                note(targets.get(ended), outcome.failure());
            }
            for (int dependent : dependents.getOrDefault(targets.get(ended).getName(), List.of())) {
                if (--waitingFor[dependent] == 0) {
                    ready.add(dependent);
                }
            }
        }
    }

    private void start(
            int index, int job, OutputOrder.Group group, Footprint footprint, BlockingQueue<Outcome> outcomes) {
        // This record takes what the target itself reads, in its conditions.
        TaskRecord record = TaskRecord.collected(project, footprint);
        Runnable work = () -> {
            BuildException problem = null;
            try {
                problem = attempt(targets.get(index));
                footprint.failed = problem != null;
                record.close();
                group.close();
            } finally {
                outcomes.add(new Outcome(index, problem));
            }
        };
        threads.newThread(
                        "eciton-job-" + job,
                        () -> threads.run(threads.frame().with(group).recordingIn(record), work))
                .start();
    }

    /** Cancelling interrupts the jobs too, so their outcomes are what to wait for. */
    private static Outcome take(BlockingQueue<Outcome> outcomes) {
        while (true) {
            try {
                return outcomes.take();
            } catch (InterruptedException cancelled) {
                // Go on waiting.
            }
        }
    }
}
