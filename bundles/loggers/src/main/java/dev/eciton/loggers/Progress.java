package dev.eciton.loggers;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.tests.TestProgress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** How far a build has come. Only the first project's targets are counted. Thread-safe. */
final class Progress {
    private final long started = System.nanoTime();
    private final List<String> requested;
    private final List<Target> running = new ArrayList<>();
    private @Nullable TestProgress tests;
    private int done;
    private int planned;

    Progress(List<String> requested) {
        this.requested = requested;
    }

    void targetStarted(Target target) {
        Project project = target.getProject();
        int count = project.getParent() == null && !isPlanned() ? plan(project) : 0;
        TestProgress ofBuild = TestProgress.of(project.getBuild());
        synchronized (this) {
            tests = ofBuild;
            planned = Math.max(planned, count);
            running.add(target);
        }
    }

    synchronized void targetFinished(Target target) {
        if (running.remove(target) && target.getProject().getParent() == null) {
            done++;
        }
    }

    synchronized String describe() {
        String current = running.isEmpty()
                ? ""
                : running.get(running.size() - 1).getName().replaceAll("\\p{Cntrl}", " ") + " | ";
        return current + done + (planned > done ? "/" + planned : "") + " targets done | "
                + (tests != null && tests.hasBegun() ? tests.describe() + " | " : "")
                + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started) + " s";
    }

    private synchronized boolean isPlanned() {
        return planned > 0;
    }

    /** Each requested target runs its own dependencies again. */
    private int plan(Project project) {
        String fallback = project.getDefaultTarget();
        List<String> names = requested.isEmpty() && fallback != null ? List.of(fallback) : requested;
        try {
            return names.stream()
                    .mapToInt(name -> project.topoSort(List.of(name)).size())
                    .sum();
        } catch (BuildException reportedWhenReached) {
            return 1;
        }
    }
}
