package dev.eciton.api;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A task that runs the public method without parameters that its {@code action} attribute names. Only methods that
 * subclasses declare can be named.
 */
@ConsumerType
public abstract class DispatchTask extends Task {
    private @Nullable String action;

    /** The attribute that names the method. A subclass that changes it supplies that attribute's getter and setter. */
    public String getActionParameterName() {
        return "action";
    }

    public @Nullable String getAction() {
        return action;
    }

    @Doc("The action to run.")
    public void setAction(String action) {
        this.action = action;
    }

    @Override
    public void execute() {
        String attribute = getActionParameterName().trim();
        Method getter = Arrays.stream(getClass().getMethods())
                .filter(method ->
                        method.getParameterCount() == 0 && method.getName().equalsIgnoreCase("get" + attribute))
                .findFirst()
                .orElseThrow(
                        () -> new BuildException(getClass().getName() + " has no getter for \"" + attribute + "\""));
        Map<String, Method> actions = actions();
        String name = Objects.toString(call(getter), "").trim();
        Method chosen = actions.get(name);
        if (chosen == null) {
            String fault = name.isEmpty()
                    ? "needs the attribute \"" + attribute + "\""
                    : "has no " + attribute + " \"" + name + "\"";
            throw new BuildException(
                            "<" + getTaskName() + "> " + fault + "; choose from " + String.join(", ", actions.keySet()))
                    .suggesting(name, actions.keySet());
        }
        call(chosen);
    }

    private Map<String, Method> actions() {
        Map<String, Method> actions = new TreeMap<>();
        for (Method method : getClass().getMethods()) {
            if (method.getParameterCount() == 0
                    && !method.getDeclaringClass().isAssignableFrom(DispatchTask.class)
                    && !method.getName().equals("execute")) {
                actions.put(method.getName(), method);
            }
        }
        return actions;
    }

    private @Nullable Object call(Method method) {
        try {
            method.trySetAccessible();
            return method.invoke(this);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new BuildException(String.valueOf(e.getCause()), e.getCause());
        } catch (IllegalAccessException e) {
            throw new BuildException("Cannot call " + method, e);
        }
    }
}
