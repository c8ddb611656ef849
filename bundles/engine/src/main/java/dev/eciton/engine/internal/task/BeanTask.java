package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.Calls;
import java.lang.reflect.Method;

/** The task for an object that has an {@code execute()} method but does not extend {@link Task}. */
public final class BeanTask extends Task {
    private final Object bean;
    private final Method execute;

    BeanTask(Object bean, BeanModel model) {
        Method method = model.execute();
        if (method == null) {
            throw new BuildException(
                    "The class " + bean.getClass().getName() + " is no task: it lacks a public execute()");
        }
        this.bean = bean;
        this.execute = method;
    }

    @Override
    public void execute() {
        Calls.invoke(execute, bean);
    }
}
