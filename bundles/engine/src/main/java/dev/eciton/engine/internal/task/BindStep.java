package dev.eciton.engine.internal.task;

import dev.eciton.api.Project;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.introspect.Calls;
import java.util.List;

/**
 * Gives the instance its attributes, text and children unless it has them. From here on the context class loader is the
 * task's, and whatever is thrown is the task's failure.
 */
final class BindStep extends Step {
    private final Project project;
    private final TaskFactory factory;
    private final EffectRecorder recorder;

    BindStep(Project project, TaskFactory factory, EffectRecorder recorder) {
        this.project = project;
        this.factory = factory;
        this.recorder = recorder;
    }

    @Override
    void run(TaskRun run) {
        TaskInstance instance = run.instance();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try {
            instance.choice.commit(project);
            noteOpaqueParts(instance);
            Definition definition = instance.choice.definition();
            Calls.enterBundleOf(definition instanceof ElementDefinition ? definition.getClass() : definition.type());
            if (!instance.bound && definition instanceof BeanDefinition bean) {
                (instance.binding != null ? instance.binding : factory.createType(instance, bean)).complete();
                instance.bound = true;
            }
            next().run(run);
        } catch (Throwable e) {
            throw instance.failure(e);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private void noteOpaqueParts(TaskInstance instance) {
        Choice choice = instance.choice;
        if (!choice.recordsEffects()) {
            boolean type = instance.task == null;
            // A type's gap is worded for the tasks that will refer to it.
            recorder.opaqueParts(List.of(
                    type
                            ? Binder.gapFor(instance.node.getTaskName(), choice.candidate())
                            : choice.candidate().bridged() ? "runs on the Ant bridge" : "does not record its effects"));
        }
        recorder.opaqueParts(instance.binder.opaqueParts());
    }
}
