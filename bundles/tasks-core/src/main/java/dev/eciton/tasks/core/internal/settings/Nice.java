package dev.eciton.tasks.core.internal.settings;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import org.jspecify.annotations.Nullable;

@Doc("Reads or sets the priority of the build's thread.")
public final class Nice extends Task {
    private @Nullable String currentPriority;
    private @Nullable Integer newPriority;

    @Doc("A property to set to the priority before any change.")
    public void setCurrentPriority(String currentPriority) {
        this.currentPriority = currentPriority;
    }

    @Doc("The new priority, from 1 to 10.")
    public void setNewPriority(int newPriority) {
        this.newPriority = newPriority;
    }

    @Override
    @SuppressWarnings("ThreadPriorityCheck") // It is what the build asks for
    public void execute() {
        Thread thread = Thread.currentThread();
        int before = thread.getPriority();
        if (newPriority != null && (newPriority < Thread.MIN_PRIORITY || newPriority > Thread.MAX_PRIORITY)) {
            throw new BuildException("newpriority=\"" + newPriority + "\" is no priority: give 1 to 10");
        }
        if (currentPriority != null) {
            getProject().setNewProperty(currentPriority, Integer.toString(before));
        }
        if (newPriority != null) {
            thread.setPriority(newPriority);
            getProject().getBuild().onClose(() -> thread.setPriority(before));
        }
    }
}
