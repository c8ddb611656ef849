package dev.eciton.tools.internal.report;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.EffectsListener;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a build's events into a recording. Thread-safe. */
final class ReportListener implements SubBuildListener, EffectsListener {
    private final BuildRequest request;
    private final List<Span> spans = new ArrayList<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<Thread, Lane> busy = new HashMap<>();
    private final IdentityHashMap<Target, LogTail> logs = new IdentityHashMap<>();
    private final LogTail topLevelLog = new LogTail();
    private final Map<String, List<Span>> runs = new HashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Set<Throwable> told = Collections.newSetFromMap(new IdentityHashMap<>());
    private final EffectsSection effects;
    private final ReportedTables tables = new ReportedTables();
    private Instant started = Instant.now();
    private long zero;
    private @Nullable Recording recording;

    /** A row of the timeline. Threads of one name that follow each other, as those of a job do, share one. */
    private static final class Lane {
        final String name;
        final int index;

        @Nullable
        Span open;

        Lane(String name, int index) {
            this.name = name;
            this.index = index;
        }
    }

    /** What a failure says of itself. That is a plug-in's code, so it is asked before the lock is taken. */
    private record Thrown(Throwable itself, @Nullable Throwable cause, String words) {
        static @Nullable Thrown of(BuildEvent event) {
            Throwable failure = event.getException();
            return failure == null
                    ? null
                    : new Thrown(
                            failure,
                            failure.getCause(),
                            failure instanceof BuildException known ? known.getReport() : failure.toString());
        }
    }

    ReportListener(BuildRequest request) {
        this.request = request;
        this.effects = new EffectsSection(request.buildFile().resolveSibling(""));
    }

    /** The recording, if a build has run to its end. */
    synchronized Optional<Recording> recording() {
        return Optional.ofNullable(recording);
    }

    @Override
    public synchronized void buildStarted(BuildEvent event) {
        started = Instant.now();
        zero = event.getNanoTime();
    }

    @Override
    public synchronized void targetStarted(BuildEvent event) {
        Target target = Objects.requireNonNull(event.getTarget());
        Span span = open(event, Span.Kind.TARGET, target.getName(), target.getLocation());
        logs.putIfAbsent(target, new LogTail());
        if (event.getProject().getParent() == null) {
            runs.computeIfAbsent(target.getName(), key -> new ArrayList<>()).add(span);
        }
    }

    @Override
    public void taskStarted(BuildEvent event) {
        Task task = Objects.requireNonNull(event.getTask());
        String name = task.getTaskName();
        Location location = task.getLocation();
        synchronized (this) {
            Span span = open(event, Span.Kind.TASK, name, location);
            if (task instanceof TaskContainer) {
                span.markContainer();
            }
        }
    }

    @Override
    public synchronized void subBuildStarted(BuildEvent event) {
        open(event, Span.Kind.SUB_BUILD, nameOf(event.getProject()), Location.UNKNOWN_LOCATION);
    }

    @Override
    public void targetFinished(BuildEvent event) {
        close(event, Thrown.of(event));
        synchronized (this) {
            logs.remove(event.getTarget());
        }
    }

    @Override
    public synchronized void taskRecorded(BuildEvent event, Effects recorded) {
        Lane lane = busy.get(event.getThread());
        if (lane != null && lane.open != null) {
            effects.add(lane.open, recorded);
        }
    }

    @Override
    public void rowReported(String table, List<String> columns, List<?> cells) {
        tables.add(table, columns, cells);
    }

    @Override
    public void taskFinished(BuildEvent event) {
        close(event, Thrown.of(event));
    }

    @Override
    public void subBuildFinished(BuildEvent event) {
        close(event, Thrown.of(event));
    }

    @Override
    public void messageLogged(BuildEvent event) {
        String message = event.getMessage();
        if (message != null && event.getPriority() <= Project.MSG_INFO) {
            Task task = event.getTask();
            String label = task == null ? "" : "[" + task.getTaskName() + "] ";
            synchronized (this) {
                logOf(event).add(label, message);
            }
        }
    }

    @Override
    public void buildFinished(BuildEvent event) {
        finish(event, Thrown.of(event));
    }

    private synchronized void finish(BuildEvent event, @Nullable Thrown failure) {
        long end = event.getNanoTime() - zero;
        for (Lane lane : lanes) {
            // A task that would not stop was left behind.
            for (Span span = lane.open; span != null; span = span.parent) {
                span.finish(end, true);
            }
        }
        if (failure != null && (isNew(failure) || failures.stream().allMatch(Failure::wasCaught))) {
            failures.add(new Failure(null, failure.words(), topLevelLog.text()));
        }
        recording = new Recording(
                nameOf(event.getProject()),
                request.buildFile().toString(),
                started,
                end,
                failure == null,
                lanes.stream().map(lane -> lane.name).toList(),
                List.copyOf(spans),
                List.copyOf(failures),
                new TargetGraph(plan(event.getProject()), runs),
                effects,
                tables);
    }

    private Span open(BuildEvent event, Span.Kind kind, String name, Location location) {
        Lane lane = busy.computeIfAbsent(event.getThread(), thread -> freeLane(thread.getName()));
        Target target = event.getTarget();
        Span span = new Span(
                kind,
                name,
                target == null ? "" : target.getName(),
                location,
                lane.index,
                event.getNanoTime() - zero,
                lane.open);
        if (lane.open != null) {
            lane.open.markContainer();
        }
        lane.open = span;
        spans.add(span);
        return span;
    }

    private Lane freeLane(String name) {
        for (Lane lane : lanes) {
            if (lane.open == null && lane.name.equals(name)) {
                return lane;
            }
        }
        Lane lane = new Lane(name, lanes.size());
        lanes.add(lane);
        return lane;
    }

    private synchronized void close(BuildEvent event, @Nullable Thrown failure) {
        Lane lane = busy.get(event.getThread());
        Span span = lane == null ? null : lane.open;
        if (lane == null || span == null) {
            return;
        }
        span.finish(event.getNanoTime() - zero, failure != null);
        lane.open = span.parent;
        if (span.parent == null) {
            busy.remove(event.getThread());
        }
        if (failure != null && isNew(failure)) {
            failures.add(new Failure(span, failure.words(), logOf(event).text()));
        }
    }

    /** Whether a failure is more than an earlier one on its way out. */
    private boolean isNew(Thrown failure) {
        boolean fresh = !told.contains(failure.cause());
        return told.add(failure.itself()) && fresh;
    }

    private LogTail logOf(BuildEvent event) {
        return logs.getOrDefault(event.getTarget(), topLevelLog);
    }

    /** The targets that ran or were to run, each after those that it depends on. */
    private List<Target> plan(Project project) {
        Map<String, Target> targets = project.getTargets();
        List<String> names = new ArrayList<>(request.targets());
        if (names.isEmpty() && project.getDefaultTarget() != null) {
            names.add(project.getDefaultTarget());
        }
        runs.keySet().stream().sorted().forEach(names::add);
        names.removeIf(name -> name.isEmpty() || !targets.containsKey(name));
        try {
            return project.topoSort(names);
        } catch (BuildException unsortable) {
            // The build has failed for the same reason, and says why.
            return List.of();
        }
    }

    private static String nameOf(Project project) {
        String name = project.getName();
        return name == null || name.isEmpty() ? project.getBaseDir().getName() : name;
    }
}
