package dev.eciton.cache.internal;

import dev.eciton.api.Build;
import dev.eciton.api.Project;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Publishes {@code <cached>} and the cache's step. They are one component, because each costs start-up time. */
@Component(
        service = {Library.class, TaskStep.class},
        property = Library.STOCK + "=true")
public final class OutputCache extends ListedLibrary implements TaskStep {
    private final BundleContext context;

    /** The cacheable task that the thread works for, directly or inside a {@code <cached>}. */
    @SuppressWarnings("ThreadLocalUsage") // There is one component, and nothing mutable is static
    private final InheritableThreadLocal<@Nullable Observation> current = new InheritableThreadLocal<>();

    @Activate
    public OutputCache(BundleContext context) {
        this.context = context;
    }

    @Override
    public void run(TaskExecution execution, Runnable next) {
        RunningTasks running = execution.task().getProject().getBuild().getState(RunningTasks.class, RunningTasks::new);
        running.started(execution);
        try {
            observe(execution, next);
        } finally {
            running.finished(execution);
        }
    }

    private void observe(TaskExecution execution, Runnable next) {
        Observation outer = current.get();
        if (outer == null) {
            step(execution, next, null);
            return;
        }
        outer.include(execution.task());
        try {
            step(execution, next, outer);
        } finally {
            outer.add(execution.effects());
        }
    }

    private void step(TaskExecution execution, Runnable next, @Nullable Observation outer) {
        if (!(execution.task() instanceof Cacheable cacheable)) {
            next.run();
            return;
        }
        Project project = execution.task().getProject();
        Build build = project.getBuild();
        if (!CacheSettings.isOn(build, context::getProperty)) {
            next.run();
            return;
        }
        BuildCache cache = build.getState(
                BuildCache.class, () -> new BuildCache(project, CacheSettings.of(build, context::getProperty)));
        try (Observation observation = new Observation(execution.task(), outer)) {
            new CachedRun(cache, execution, cacheable, observation).run(() -> {
                current.set(observation);
                try {
                    next.run();
                } finally {
                    if (outer == null) {
                        current.remove();
                    } else {
                        current.set(outer);
                    }
                }
            });
        }
    }
}
