package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.property.PropertyTable;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the steps that bundles supply as {@link TaskStep} services. Any of them may skip the task or restore its result. */
final class ServiceStep extends Step {
    private final DefinitionTable definitions;
    private final PropertyTable properties;

    ServiceStep(DefinitionTable definitions, PropertyTable properties) {
        this.properties = properties;
        this.definitions = definitions;
    }

    @Override
    void run(TaskRun run) {
        if (run.instance().task != null) {
            proceed(run, 0);
        }
    }

    private void proceed(TaskRun run, int index) {
        List<TaskStep> services = definitions.snapshot().steps();
        if (index == services.size()) {
            next().run(run);
            return;
        }
        TaskStep service = services.get(index);
        Execution execution = new Execution(run, index + 1);
        try {
            service.run(execution, execution);
        } catch (RuntimeException | Error e) {
            if (e instanceof BuildException || e == execution.fromLaterSteps) {
                throw e;
            }
            throw new BuildException("The step " + Exceptions.origin(service.getClass()) + " " + Exceptions.what(e), e);
        }
    }

    /** What one service is given: the task, and the way on. */
    private final class Execution implements TaskExecution, Runnable {
        private final TaskRun run;
        private final int following;
        private boolean proceeded;
        private @Nullable Throwable fromLaterSteps;

        Execution(TaskRun run, int following) {
            this.run = run;
            this.following = following;
        }

        @Override
        public void run() {
            if (proceeded) {
                throw new IllegalStateException("it went on to the next step twice");
            }
            proceeded = true;
            try {
                proceed(run, following);
            } catch (RuntimeException | Error e) {
                fromLaterSteps = e;
                throw e;
            }
        }

        @Override
        public Task task() {
            return run.task();
        }

        @Override
        public Definition definition() {
            return run.instance().choice.definition();
        }

        @Override
        public Element element() {
            return run.instance().choice.element();
        }

        @Override
        public Map<String, String> properties() {
            return properties.copyVisible();
        }

        @Override
        public Effects effects() {
            return run.record.effects();
        }
    }
}
