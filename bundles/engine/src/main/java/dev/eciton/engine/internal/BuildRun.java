package dev.eciton.engine.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.BuildResult;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.engine.internal.build.EngineBuild;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.targets.TargetRunner;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One build from its start to its result, which it has even if a task will not stop. */
final class BuildRun implements RunningBuild {
    private final EngineBuild build;
    private final EngineProject project;
    private final Consumer<BuildRun> onEnd;

    private final long startedNanos = System.nanoTime();
    private final CompletableFuture<BuildResult> result = new CompletableFuture<>();
    private final AtomicBoolean announced = new AtomicBoolean();
    private final AtomicBoolean ending = new AtomicBoolean();
    private final AtomicBoolean released = new AtomicBoolean();
    private final Thread thread;

    BuildRun(EngineBuild build, Consumer<BuildRun> onEnd) {
        this.build = build;
        this.project = FirstProject.create(build);
        this.onEnd = onEnd;
        this.thread = build.threads().newThread("eciton-build-" + build.getId(), this::work);
    }

    void start() {
        thread.start();
        if (!build.settings().stallTimeout().isZero()) {
            aside(this::watchProgress);
        }
    }

    private void work() {
        BuildException failure = null;
        try {
            build.besideGogo(() -> project.events().inProject(this::runAndFinish));
        } catch (Throwable problem) {
            failure = Exceptions.of(problem);
        }
        if (ending.compareAndSet(false, true)) {
            Thread.interrupted();
            LeftThreads left = LeftThreads.settle(build, project);
            end(
                    build.isCancelled() ? cancellation(failure) : failure != null ? failure : left.failure(),
                    left.remain());
        }
    }

    private void runAndFinish() {
        BuildException failure = null;
        try {
            runTargets();
        } catch (Throwable problem) {
            failure = Exceptions.of(problem);
        }
        failure = build.finish(failure);
        if (failure != null) {
            throw failure;
        }
    }

    private void runTargets() {
        FirstProject.open(build, project);
        announce();
        FirstProject.warnOfLibraries(build, project);
        BuildRequest request = build.request();
        if (!request.targets().isEmpty()) {
            project.setUserProperty(TargetRunner.INVOKED, String.join(",", request.targets()));
        }
        project.load(request.buildFile().toFile());
        String fallback = project.getDefaultTarget();
        project.executeTargets(request.targets().isEmpty() && fallback != null ? List.of(fallback) : request.targets());
    }

    private void announce() {
        if (announced.compareAndSet(false, true)) {
            project.events().buildStarted();
        }
    }

    /** Whatever an interrupted task threw, the reason is the cancellation; the place is the task's. */
    private BuildException cancellation(@Nullable BuildException failure) {
        BuildException cancelled = build.cancellation().failure();
        return failure == null ? cancelled : Exceptions.located(cancelled, failure.getLocation());
    }

    private void end(@Nullable BuildException failure, boolean leftThreads) {
        BuildException outcome = failure;
        try {
            List<String> stopped = failure == null ? List.of() : build.stoppedBundles();
            if (failure != null && !stopped.isEmpty()) {
                outcome = new BuildException(
                        failure.getMessage() + " (stopped during the build: " + String.join(", ", stopped) + ")",
                        failure,
                        failure.getLocation());
            }
            announce();
            outcome = project.events().buildFinished(outcome);
        } finally {
            release(outcome, leftThreads);
        }
    }

    private void release(@Nullable BuildException failure, boolean leftThreads) {
        if (!released.compareAndSet(false, true)) {
            return;
        }
        Map<String, String> properties = project.getProperties();
        for (Throwable problem : build.close()) {
            build.request()
                    .error()
                    .orElse(System.err)
                    .println("Cleaning up after the build " + Exceptions.what(problem));
        }
        onEnd.accept(this);
        result.complete(new BuildResult(
                Optional.ofNullable(failure),
                build.isCancelled(),
                Duration.ofNanos(System.nanoTime() - startedNanos),
                properties,
                leftThreads));
    }

    @Override
    public void cancel() {
        cancel("");
    }

    void cancel(String reason) {
        if (!released.get() && build.cancellation().cancel(reason)) {
            if (!ending.get()) {
                build.threads().live().forEach(Thread::interrupt);
            }
            aside(() -> {
                if (!endsWithin(build.settings().cancelGrace())) {
                    abandon();
                }
            });
        }
    }

    private void watchProgress() {
        Duration limit = build.settings().stallTimeout();
        while (!endsWithin(limit.minus(build.threads().sinceProgress()))) {
            if (build.threads().sinceProgress().compareTo(limit) >= 0) {
                cancel(culprit() + " ran for " + limit.toSeconds()
                        + " s, which is the engine setting stall.timeout.seconds");
                return;
            }
        }
    }

    /** Sends the finished events that the stuck threads owe, and leaves them to themselves. */
    private void abandon() {
        List<Activity> unfinished = build.threads().unfinished();
        BuildException failure = new BuildException(
                build.cancellation().failure().getMessage() + "; " + culprit() + " did not stop and was left behind");
        unfinished.stream()
                .map(Activity::task)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(task -> failure.setLocation(task.getLocation()));
        build.placeOf(unfinished.isEmpty() ? thread : unfinished.get(0).thread())
                .ifPresent(place -> failure.withHint("It is in " + place));
        build.threads().busyListeners().forEach(build.listenerFaults()::exclude);
        ending.set(true);
        unfinished.forEach(activity -> activity.giveUp(failure));
        end(failure, true);
    }

    private String culprit() {
        return Stream.concat(
                        build.threads().busyListeners().stream()
                                .map(listener ->
                                        "the listener " + listener.getClass().getName()),
                        build.threads().unfinished().stream()
                                .map(Activity::task)
                                .filter(Objects::nonNull)
                                .map(task -> "<" + task.getTaskName() + ">"))
                .findFirst()
                .orElse("the build");
    }

    private boolean endsWithin(Duration time) {
        try {
            result.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException | ExecutionException | InterruptedException e) {
            return result.isDone();
        }
    }

    private void aside(Runnable work) {
        Thread watcher = new Thread(
                thread.getThreadGroup() == null ? null : thread.getThreadGroup().getParent(),
                work,
                "eciton-watch-" + id(),
                0,
                false);
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public BuildResult await() {
        try {
            return result.get();
        } catch (InterruptedException e) {
            cancel();
            Thread.currentThread().interrupt();
            return result.join();
        } catch (ExecutionException e) {
            throw new IllegalStateException("A build's result is never exceptional", e);
        }
    }

    @Override
    public Optional<String> currentTarget() {
        return build.threads().unfinished().stream()
                .map(Activity::target)
                .filter(Objects::nonNull)
                .map(Target::getName)
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    @Override
    public long id() {
        return build.getId();
    }

    @Override
    public BuildRequest request() {
        return build.request();
    }

    @Override
    public Instant started() {
        return Instant.ofEpochMilli(build.getStartTime());
    }

    @Override
    public CompletableFuture<BuildResult> result() {
        return result.copy();
    }
}
