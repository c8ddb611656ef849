package dev.eciton.cache.internal;

import dev.eciton.api.Build;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Publishes {@code <cached>} and the cache's step. They are one component, because each costs start-up time. */
@Component(
        service = {Library.class, TaskStep.class},
        property = Library.STOCK + "=true")
public final class OutputCache extends ListedLibrary implements TaskStep {
    private final BundleContext context;

    @Activate
    public OutputCache(BundleContext context) {
        this.context = context;
    }

    @Override
    public void run(TaskExecution execution, Runnable next) {
        Build build = execution.task().getProject().getBuild();
        RunningTasks running = build.getState(RunningTasks.class, RunningTasks::new);
        running.run(execution, task -> {
            if (execution.task() instanceof Cacheable cacheable && CacheSettings.isOn(build, context::getProperty)) {
                BuildCache cache = build.getState(
                        BuildCache.class,
                        () -> new BuildCache(execution, CacheSettings.of(build, context::getProperty)));
                try (Observation observation = new Observation(task, running)) {
                    new CachedRun(cache, task, cacheable, observation).run(next);
                } finally {
                    cache.noteSearchForRepository(execution);
                }
            } else {
                next.run();
            }
        });
    }
}
