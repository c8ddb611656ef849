package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Holds if two files have the same content, or neither exists.")
public final class FilesMatch extends ProjectComponent implements Condition {
    private @Nullable File file1;
    private @Nullable File file2;
    private boolean textFile;

    @Doc("The first file.")
    public void setFile1(File file1) {
        this.file1 = file1;
    }

    @Doc("The second file.")
    public void setFile2(File file2) {
        this.file2 = file2;
    }

    @Doc("Whether to ignore line endings; false by default.")
    public void setTextFile(boolean textFile) {
        this.textFile = textFile;
    }

    @Override
    public boolean eval() {
        if (file1 == null || file2 == null) {
            throw new BuildException("<filesmatch> needs the attributes file1 and file2");
        }
        return Contents.same(new FileResource(getProject(), file1), new FileResource(getProject(), file2), textFile);
    }
}
