package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

@Doc("Makes a folder and its missing parents.")
public final class Mkdir extends Task {
    private @Nullable File dir;

    @Doc("The folder.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Override
    public void execute() {
        if (dir == null) {
            throw new BuildException("dir attribute is required");
        }
        if (dir.isDirectory()) {
            log("Skipping " + dir + " because it already exists.", Project.MSG_VERBOSE);
            return;
        }
        if (dir.exists()) {
            throw new BuildException("Unable to create directory as a file already exists with that name: " + dir);
        }
        Path first = dir.toPath();
        while (first.getParent() != null && !Files.exists(first.getParent())) {
            first = first.getParent();
        }
        try {
            Folders.create(dir.toPath());
        } catch (IOException e) {
            throw new BuildException("Directory " + dir + " creation was not successful: " + Words.reason(e), e);
        }
        getProject().getBuild().fileWritten(first);
        log("Created dir: " + dir);
    }
}
