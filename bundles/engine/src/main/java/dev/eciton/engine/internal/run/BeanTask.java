package dev.eciton.engine.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.bind.Calls;
import dev.eciton.engine.internal.project.EngineProject;
import java.lang.reflect.Method;

/** The task for an object that has an {@code execute()} method but does not extend {@link Task}. */
public final class BeanTask extends Task {
    private final Object bean;
    private final Method execute;

    public BeanTask(Object bean, EngineProject project, Location location) {
        Method method = project.modelOf(bean.getClass()).execute();
        if (method == null) {
            throw new BuildException(
                    "No public execute() in class " + bean.getClass().getName());
        }
        this.bean = bean;
        this.execute = method;
        setProject(project);
        setLocation(location);
    }

    @Override
    public void execute() {
        Calls.invoke(execute, bean);
    }
}
