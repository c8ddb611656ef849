package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.Binding;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.context.Activity;
import org.jspecify.annotations.Nullable;

/** The object for an element, and how far it has come in the life cycle. One thread has it at a time. */
final class TaskInstance {
    final TaskNode node;
    final Choice choice;
    final Binder binder;
    final Activity.ThreadPolicy threadPolicy;

    /** Null for a type, and until it is made. */
    @Nullable
    Task task;

    /** Null for an element definition's task, which binds itself, and until the bean is made. */
    @Nullable
    Binding binding;

    /** What went wrong in making it, which is reported when it runs. */
    @Nullable
    BuildException fault;

    boolean created;
    boolean bound;

    TaskInstance(TaskNode node, Choice choice, Binder binder, Activity.ThreadPolicy threadPolicy) {
        this.node = node;
        this.choice = choice;
        this.binder = binder;
        this.threadPolicy = threadPolicy;
    }

    /** Whatever its code threw, as a failure that names the element and its class. */
    BuildException failure(Throwable problem) {
        Class<?> type =
                problem instanceof BuildException ? null : choice.definition().type();
        return Exceptions.of(problem, node.getTaskName(), type, node.getLocation());
    }
}
