package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;

@Doc("A target to run.")
public final class TargetElement {
    private String name = "";

    @Doc("The name of the target.")
    public void setName(String name) {
        this.name = name;
    }

    String name() {
        if (name.isEmpty()) {
            throw new BuildException("A nested <target> needs the attribute name");
        }
        return name;
    }
}
