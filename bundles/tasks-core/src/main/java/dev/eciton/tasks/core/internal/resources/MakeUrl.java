package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.types.FileSet;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the URLs of files.")
public final class MakeUrl extends Task {
    private final List<FileSet> fileSets = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private @Nullable File file;
    private @Nullable String property;
    private String separator = " ";
    private boolean validate = true;

    @Doc("Files to convert.")
    public void addFileSet(FileSet nested) {
        fileSets.add(nested);
    }

    @Doc("A path whose elements to convert.")
    public void addPath(Path nested) {
        paths.add(nested);
    }

    @Doc("A file to convert.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("What to put between URLs; a space by default.")
    public void setSeparator(String separator) {
        this.separator = separator;
    }

    @Doc("Whether a missing file fails the build; true by default.")
    public void setValidate(boolean validate) {
        this.validate = validate;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "<makeurl> needs the attribute property");
        if (file == null && fileSets.isEmpty() && paths.isEmpty()) {
            throw new BuildException("<makeurl> has nothing to convert: give it file, a <fileset> or a <path>");
        }
        if (getProject().getProperty(name) != null) {
            return;
        }
        StringJoiner urls = new StringJoiner(separator);
        if (file != null) {
            urls.add(urlOf(file));
        }
        for (Resource resource : Contents.all(fileSets)) {
            urls.add(urlOf(Contents.fileOf(resource)));
        }
        for (Path path : paths) {
            for (String element : path.list()) {
                urls.add(urlOf(new File(element)));
            }
        }
        log("Setting " + name + " to URL " + urls, Project.MSG_VERBOSE);
        getProject().setNewProperty(name, urls.toString());
    }

    private String urlOf(File source) {
        if (!FileAccess.of(getProject()).exists(source.toPath()) && validate) {
            throw new BuildException(source + " does not exist: set validate=\"false\" to get its URL all the same");
        }
        return source.toURI().toASCIIString();
    }
}
