package dev.eciton.engine.internal.task;

import dev.eciton.api.Location;
import dev.eciton.api.Task;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Trait;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.introspect.Calls;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tasks and types that code makes and configures itself, with no element. Their effects are their maker's. */
public final class UnboundTasks {
    private final DefinitionTable definitions;
    private final TaskFactory factory;
    private final EffectRecorder recorder;
    private final Events events;

    public UnboundTasks(DefinitionTable definitions, TaskFactory factory, EffectRecorder recorder, Events events) {
        this.definitions = definitions;
        this.factory = factory;
        this.recorder = recorder;
        this.events = events;
    }

    public @Nullable Task task(String name) {
        Object bean = create(name, true);
        if (bean == null) {
            return null;
        }
        Task task = factory.asTask(bean, Location.UNKNOWN_LOCATION);
        task.setTaskName(name);
        task.setTaskType(name);
        task.init();
        return task;
    }

    public @Nullable Object type(String name) {
        return create(name, false);
    }

    private @Nullable Object create(String name, boolean task) {
        for (Candidate candidate : definitions.find(Name.parse(name))) {
            if (candidate.definition() instanceof BeanDefinition bean && (!task || TaskFactory.isTask(bean))) {
                if (!bean.traits().contains(Trait.RECORDS_EFFECTS)) {
                    recorder.opaqueParts(List.of(Binder.gapFor(name, candidate)));
                }
                return factory.instantiate(bean, Location.UNKNOWN_LOCATION);
            }
        }
        return null;
    }

    public void perform(Task task) {
        events.inTask(task, null, true, Activity.ThreadPolicy.WARN, () -> {
            ClassLoader before = Calls.enterBundleOf(task.getClass());
            try {
                task.execute();
            } catch (RuntimeException | Error e) {
                throw Exceptions.of(e, task.getTaskName(), task.getClass(), task.getLocation());
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        });
    }
}
