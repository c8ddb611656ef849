package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.project.Loader;
import dev.eciton.engine.internal.project.ProjectFile;
import org.jspecify.annotations.Nullable;

@Doc("Makes targets extend an extension point.")
public final class BindTargets extends Task {
    private String targets = "";
    private @Nullable String point;
    private String onMissing = "fail";

    @Doc("The targets, separated by commas.")
    public void setTargets(String names) {
        targets = names;
    }

    @Doc("The extension point.")
    public void setExtensionPoint(String name) {
        point = name;
    }

    @Doc("What a missing extension point does: fail (the default), warn or ignore.")
    public void setOnMissingExtensionPoint(String choice) {
        onMissing = ProjectFile.checkOnMissing(choice);
    }

    @Override
    public void execute() {
        Loader loader = ((EngineProject) getProject()).loader();
        if (point == null) {
            throw new BuildException("extensionPoint required");
        }
        if (!loader.isLoading()) {
            throw new BuildException("bindtargets only allowed as a top-level task");
        }
        for (String target : targets.split(",")) {
            if (!target.isBlank()) {
                loader.bind(point, target.trim(), onMissing, getLocation());
            }
        }
    }
}
