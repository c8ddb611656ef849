package dev.eciton.tasks.core.internal.settings;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.DefaultExcludes;

@Doc("Changes or lists the patterns that all file sets of the build exclude.")
public final class DefaultExcludesTask extends Task {
    private boolean reset;
    private String add = "";
    private String remove = "";
    private boolean echo;

    @Doc("Whether to go back to the stock patterns first; false by default.")
    public void setDefault(boolean reset) {
        this.reset = reset;
    }

    @Doc("A pattern to add.")
    public void setAdd(String add) {
        this.add = add;
    }

    @Doc("A pattern to remove.")
    public void setRemove(String remove) {
        this.remove = remove;
    }

    @Doc("Whether to log the patterns afterwards; false by default.")
    public void setEcho(boolean echo) {
        this.echo = echo;
    }

    @Override
    public void execute() {
        if (!reset && add.isEmpty() && remove.isEmpty() && !echo) {
            throw new BuildException(
                    "<defaultexcludes> has nothing to do: give it add, remove, default=\"true\" or echo=\"true\"");
        }
        DefaultExcludes excludes = DefaultExcludes.of(getProject());
        if (reset) {
            excludes.reset();
        }
        if (!add.isEmpty()) {
            excludes.add(add);
        }
        if (!remove.isEmpty()) {
            excludes.remove(remove);
        }
        if (echo) {
            String next = System.lineSeparator() + "  ";
            log("Current Default Excludes:" + next + String.join(next, excludes.list()), Project.MSG_WARN);
        }
    }
}
