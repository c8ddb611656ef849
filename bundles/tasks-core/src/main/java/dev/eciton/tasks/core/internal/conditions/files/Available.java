package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.Path;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property, or holds, if a class, a file or a resource exists.")
public final class Available extends Task implements Condition, TakesClassPath {
    private final ClassPathOption classPath = new ClassPathOption();
    private final List<Path> filePaths = new ArrayList<>();
    private @Nullable String property;
    private String value = "true";
    private String classname = "";
    private @Nullable File file;
    private @Nullable String resource;
    private @Nullable FileType type;
    private boolean searchParents;
    private boolean ignoreSystemClasses;

    @Doc("A path on which to look for the file.")
    public void addFilepath(Path nested) {
        filePaths.add(nested);
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("Its value; true by default.")
    public void setValue(String value) {
        this.value = value;
    }

    @Doc("The class to look for.")
    public void setClassname(String classname) {
        this.classname = classname;
    }

    @Doc("The file or folder to look for.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The resource to look for.")
    public void setResource(String resource) {
        this.resource = resource;
    }

    @Doc("Whether it must be a file or a folder; by default either.")
    public void setType(FileType type) {
        this.type = type;
    }

    @Doc("Whether to look in the folders above those of the file path too; false by default.")
    public void setSearchParents(boolean searchParents) {
        this.searchParents = searchParents;
    }

    @Doc("Whether a class must be on the given class path; false by default.")
    public void setIgnoreSystemClasses(boolean ignoreSystemClasses) {
        this.ignoreSystemClasses = ignoreSystemClasses;
    }

    @Doc("The path on which to look for the file.")
    public void setFilepath(Path path) {
        filePaths.add(path);
    }

    @Override
    public ClassPathOption classPath() {
        return classPath;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "<available> as a task needs the attribute property");
        if (!test(" to set property " + name)) {
            return;
        }
        String old = getProject().getProperty(name);
        if (old == null) {
            getProject().setNewProperty(name, value);
        } else if (!old.equals(value)) {
            log(
                    "<available> changes the property " + name + " from \"" + old + "\" to \"" + value
                            + "\". Other tasks leave a property as it is: use another name.",
                    Project.MSG_WARN);
            getProject().setProperty(name, value);
        }
    }

    @Override
    public boolean eval() {
        return test("");
    }

    private boolean test(String purpose) {
        if (classname.isEmpty() && file == null && resource == null) {
            throw new BuildException("<available> has nothing to look for: give it classname, file or resource");
        }
        if (type != null && file == null) {
            throw new BuildException("<available> has a type but no file: add file, or remove type");
        }
        String missing;
        if (!classname.isEmpty() && !hasClass()) {
            missing = "load class " + classname;
        } else if (file != null && !hasFile(file)) {
            missing = "find " + (type == null ? "" : type + " ") + shortName(file);
        } else if (resource != null && !hasResource(resource)) {
            missing = "load resource " + resource;
        } else {
            return true;
        }
        log("Unable to " + missing + purpose, Project.MSG_VERBOSE);
        return false;
    }

    private boolean hasClass() {
        if (!ignoreSystemClasses) {
            return loads(classPath.classes(getProject()));
        }
        if (!classPath.isGiven()) {
            return false;
        }
        try (ClassSpace own = classPath.openIsolated(getProject())) {
            return loads(own);
        }
    }

    /** A leading slash is passed over only on a class path. */
    private boolean hasResource(String name) {
        return name.startsWith("/")
                ? classPath.findOnPath(getProject(), name).isPresent()
                : !classPath.classes(getProject()).getResources(name).isEmpty();
    }

    private boolean loads(ClassSpace classes) {
        try {
            Class<?> found = classes.loadClass(classname);
            return !ignoreSystemClasses || found.getClassLoader() == classes.getClassLoader();
        } catch (ClassNotFoundException e) {
            return false;
        } catch (LinkageError e) {
            log(classname + " is there, but cannot be loaded: " + e, Project.MSG_DEBUG);
            return false;
        }
    }

    private boolean hasFile(File wanted) {
        if (filePaths.isEmpty()) {
            return accept(wanted);
        }
        String name = shortName(wanted);
        FileAccess files = FileAccess.of(getProject());
        for (Path path : filePaths) {
            for (String element : path.list()) {
                File place = new File(element);
                if (files.exists(place.toPath())
                        && (element.equals(name) || place.getName().equals(name))) {
                    return accept(place);
                }
                File parent = place.getParentFile();
                if (parent != null
                        && files.exists(parent.toPath())
                        && parent.getPath().equals(name)) {
                    return accept(parent);
                }
                for (File folder = place; folder != null; folder = searchParents ? folder.getParentFile() : null) {
                    if (accept(new File(folder, name))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean accept(File candidate) {
        FileAccess.of(getProject()).probed(candidate.toPath());
        boolean found = type == null
                ? candidate.exists()
                : "dir".equals(type.getValue()) ? candidate.isDirectory() : candidate.isFile();
        if (found) {
            log(
                    "Found" + (type == null ? "" : candidate.isDirectory() ? " directory" : " file") + ": "
                            + shortName(candidate),
                    Project.MSG_VERBOSE);
        }
        return found;
    }

    private String shortName(File target) {
        return FileUtils.removeLeadingPath(getProject().getBaseDir(), target);
    }

    /** A kind of file. */
    public static final class FileType extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"file", "dir"};
        }
    }
}
