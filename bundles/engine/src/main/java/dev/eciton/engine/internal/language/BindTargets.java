package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.load.Loader;
import dev.eciton.engine.internal.load.ProjectFile;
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
        Loader loader = LanguageContext.of(getProject()).loader();
        if (point == null) {
            throw new BuildException("<bindtargets> needs the attribute \"extensionPoint\"");
        }
        if (!loader.isLoading()) {
            throw new BuildException("<bindtargets> cannot be inside a target; move it to the top level of the file");
        }
        for (String target : targets.split(",")) {
            if (!target.isBlank()) {
                loader.bind(point, target.trim(), onMissing, getLocation());
            }
        }
    }
}
