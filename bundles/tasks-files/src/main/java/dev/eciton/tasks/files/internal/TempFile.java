package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the name of a file that does not exist yet.")
public final class TempFile extends Task {
    private @Nullable String property;
    private @Nullable File destDir;
    private String prefix = "";
    private String suffix = "";
    private boolean deleteOnExit;
    private boolean createFile;

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The folder of the file. Default: the base folder.")
    public void setDestDir(File destDir) {
        this.destDir = destDir;
    }

    @Doc("The start of the name.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Doc("The end of the name.")
    public void setSuffix(String suffix) {
        this.suffix = suffix;
    }

    @Doc("Deletes the file when the build ends.")
    public void setDeleteOnExit(boolean deleteOnExit) {
        this.deleteOnExit = deleteOnExit;
    }

    @Doc("Makes the file, empty.")
    public void setCreateFile(boolean createFile) {
        this.createFile = createFile;
    }

    @Override
    public void execute() {
        if (property == null || property.isEmpty()) {
            throw new BuildException("<tempfile> needs a property to put the name into");
        }
        File folder = destDir == null ? getProject().getBaseDir() : destDir;
        FileAccess files = FileAccess.of(getProject());
        getProject().getBuild().getRecorder().incomplete("chooses a random name");
        File file;
        try {
            do {
                file = new File(folder, prefix + ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE) + suffix);
                files.probed(file.toPath());
            } while (createFile ? !file.createNewFile() : file.exists());
        } catch (IOException e) {
            throw new BuildException("Cannot make a temporary file in " + folder + ": " + Words.reason(e), e);
        }
        if (createFile) {
            files.written(file.toPath());
        }
        if (deleteOnExit) {
            files.deleted(file.toPath());
            getProject().getBuild().onClose(file::delete);
        }
        getProject().setNewProperty(property, file.getPath());
    }
}
