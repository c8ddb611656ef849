package dev.eciton.engine.internal.run;

import dev.eciton.api.Location;
import dev.eciton.api.Task;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.engine.internal.bind.Calls;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import org.jspecify.annotations.Nullable;

/** Tasks and types that code makes and configures itself, with no element. */
public final class Unbound {
    private Unbound() {}

    public static @Nullable Task task(EngineProject project, String name) {
        Object bean = create(project, name, true);
        if (bean == null) {
            return null;
        }
        Task task = bean instanceof Task own ? own : new BeanTask(bean, project, Location.UNKNOWN_LOCATION);
        task.setTaskName(name);
        task.setTaskType(name);
        task.init();
        return task;
    }

    public static @Nullable Object type(EngineProject project, String name) {
        return create(project, name, false);
    }

    private static @Nullable Object create(EngineProject project, String name, boolean task) {
        for (Candidate candidate : project.getDefinitions().find(Name.parse(name))) {
            if (candidate.definition() instanceof BeanDefinition definition && (!task || Instance.isTask(definition))) {
                Object bean = definition.newInstance(project);
                project.modelOf(bean.getClass()).place(bean, project, Location.UNKNOWN_LOCATION);
                return bean;
            }
        }
        return null;
    }

    public static void perform(EngineProject project, Task task) {
        project.build().checkGoingOn();
        project.events().inTask(task, true, Activity.Leaving.WARNS, () -> {
            try {
                Calls.inBundleOf(task.getClass(), task::execute);
            } catch (RuntimeException | Error e) {
                throw Failures.of(e, task.getTaskName(), task.getClass(), task.getLocation());
            }
        });
    }
}
