package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Files by name, whether they exist or not. */
@ConsumerType
@Doc("Files by name, whether they exist or not.")
public class FileList extends BaseResourceCollection {
    private List<String> names = new ArrayList<>();
    private @Nullable File dir;

    @Doc("The folder that the names are relative to.")
    public void setDir(File dir) {
        checkAttributesAllowed();
        this.dir = dir;
    }

    @Doc("The names, separated by commas or white space.")
    public void setFiles(String files) {
        checkAttributesAllowed();
        names.addAll(PathText.words(files, ", \t\n\r\f"));
    }

    @Doc("One file.")
    public void addConfiguredFile(FileName file) {
        checkChildrenAllowed();
        names.add(required(file.getName(), "A <file> in a <filelist> needs a name"));
    }

    public @Nullable File getDir(Project project) {
        return isReference() ? getRef().getDir(project) : dir;
    }

    /** The names as they were given. */
    public String[] getFiles(Project project) {
        if (isReference()) {
            return getRef().getFiles(project);
        }
        required(dir, "This <filelist> needs a dir");
        if (names.isEmpty()) {
            throw new BuildException("This <filelist> is empty: set files, or nest a <file>", getLocation());
        }
        return names.toArray(new String[0]);
    }

    @Override
    protected List<Resource> collect() {
        List<Resource> resources = new ArrayList<>();
        for (String name : names) {
            File file =
                    getProject().resolveFile(name, dir == null ? getProject().getBaseDir() : dir);
            FileResource resource = new FileResource(dir, file.getPath());
            resource.setProject(getProject());

            resources.add(resource);
        }
        return resources;
    }

    @Override
    protected FileList getRef() {
        return getCheckedRef(FileList.class);
    }

    @Override
    public boolean isFilesystemOnly() {
        return true;
    }

    /** As in Ant, only what the type is called. A path that holds the list gives its files. */
    @Override
    public String toString() {
        return getDescription() == null ? getDataTypeName() : getDataTypeName() + " " + getDescription();
    }

    @Override
    public Object clone() {
        FileList copy = (FileList) super.clone();
        copy.names = new ArrayList<>(names);
        return copy;
    }

    /** One name. */
    @Doc("One file.")
    public static class FileName {
        private @Nullable String name;

        @Doc("The file's name.")
        public void setName(String name) {
            this.name = name;
        }

        public @Nullable String getName() {
            return name;
        }
    }
}
