package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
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
            throw new BuildException("<mkdir> needs a dir");
        }
        Recorder recorder = getProject().getBuild().getRecorder();
        if (FileAccess.of(getProject()).isDirectory(dir.toPath())) {
            recorder.explain("the folder is there");
            log("Skipping " + dir + " because it already exists.", Project.MSG_VERBOSE);
            return;
        }
        if (dir.exists()) {
            throw new BuildException("Cannot make the folder " + dir + ", since a file has that name")
                    .withHint("Delete the file, or choose another name.");
        }
        recorder.explain("the folder is missing");
        try {
            Folders.create(getProject(), dir.toPath());
        } catch (IOException e) {
            throw new BuildException("Cannot make the folder " + dir + ": " + Words.reason(e), e);
        }

        log("Created dir: " + dir);
    }
}
