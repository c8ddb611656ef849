package dev.eciton.types;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Files and folders in an order, each once, such as a class path. */
@ConsumerType
@Doc("Files and folders in an order, such as a class path.")
public class Path extends BaseResourceCollection {
    private List<ResourceCollection> parts = new ArrayList<>();
    private boolean cache;

    public Path(Project project) {
        setProject(project);
    }

    /** A path from a text whose parts are separated by colons or semicolons. */
    public Path(Project project, String path) {
        this(project);
        createPathElement().setPath(path);
    }

    @Doc("Whether the first result is kept for later uses; by default it is not.")
    public void setCache(boolean cache) {
        checkAttributesAllowed();
        this.cache = cache;
    }

    @Doc("One file or folder.")
    public void setLocation(File location) {
        checkAttributesAllowed();
        createPathElement().setLocation(location);
    }

    @Doc("Files and folders, separated by colons or semicolons.")
    public void setPath(String path) {
        checkAttributesAllowed();
        createPathElement().setPath(path);
    }

    @Doc("A location or a path.")
    public PathElement createPathElement() {
        PathElement element = new PathElement();
        add(element);
        return element;
    }

    @Doc("A nested path.")
    public Path createPath() {
        Path path = new Path(getProject());
        add(path);
        return path;
    }

    @Doc("The files of a file set.")
    public void addFileset(FileSet files) {
        add(files);
    }

    @Doc("The folders of a folder set.")
    public void addDirset(DirSet folders) {
        add(folders);
    }

    @Doc("The files of a file list.")
    public void addFilelist(FileList files) {
        add(files);
    }

    @Doc("Any collection of files.")
    public void add(ResourceCollection collection) {
        checkChildrenAllowed();
        if (collection instanceof ProjectComponent component && !component.hasProject()) {
            component.setProject(getProject());
        }
        parts.add(collection);
    }

    /** Adds another path, unless it is null. */
    public void append(@Nullable Path other) {
        if (other != null) {
            add(other);
        }
    }

    /** Adds those entries of another path that exist now. */
    public void appendExisting(Path other) {
        for (String entry : other.list()) {
            File file = new File(entry);
            if (new FileResource(getProject(), file).isExists()) {
                createPathElement().setLocation(file);
            } else {
                log("dropping " + file + " from path as it doesn't exist", Project.MSG_VERBOSE);
            }
        }
    }

    /** The absolute names of the entries. */
    public String[] list() {
        List<Resource> resources = toList();
        String[] names = new String[resources.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = requireFile(resources.get(i)).getAbsolutePath();
        }
        return names;
    }

    /** The entries, in the form that {@link Build#getClassSpace(List)} takes. */
    public List<java.nio.file.Path> toPaths() {
        List<java.nio.file.Path> paths = new ArrayList<>();
        for (String entry : list()) {
            paths.add(java.nio.file.Path.of(entry));
        }
        return paths;
    }

    /** Splits a text at colons and semicolons, and resolves each part against the project's base folder. */
    public static String[] translatePath(Project project, @Nullable String source) {
        List<String> names = source == null ? new ArrayList<>() : PathText.split(source);
        names.replaceAll(name -> project.resolveFile(name).getPath());
        return names.toArray(new String[0]);
    }

    /** Turns both kinds of slash into this platform's. */
    public static String translateFile(@Nullable String source) {
        return source == null ? "" : FileUtils.toNativeSlashes(source);
    }

    @Override
    protected List<Resource> collect() {
        Set<Resource> resources = new LinkedHashSet<>();
        for (ResourceCollection part : parts) {
            for (Resource resource : part.toList()) {
                requireFile(resource);
                resources.add(resource);
            }
        }
        return new ArrayList<>(resources);
    }

    private File requireFile(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        if (provider == null) {
            throw new BuildException("A path holds only files and folders", getLocation())
                    .withHint("It holds " + resource.toLongString() + ".");
        }
        return provider.getFile();
    }

    @Override
    protected boolean isCache() {
        return cache;
    }

    @Override
    protected Collection<?> nestedElements() {
        return parts;
    }

    @Override
    protected ResourceCollection getRef() {
        return getCheckedRef(Path.class, "path");
    }

    @Override
    public boolean isFilesystemOnly() {
        return true;
    }

    @Override
    public Object clone() {
        Path copy = (Path) super.clone();
        copy.parts = new ArrayList<>(parts);
        return copy;
    }

    /** A location, or the entries of a path's text. */
    @Doc("A location or a path.")
    public class PathElement implements ResourceCollection {
        private String[] entries = {};

        @Doc("One file or folder.")
        public void setLocation(File location) {
            entries = new String[] {translateFile(location.getAbsolutePath())};
        }

        @Doc("Files and folders, separated by colons or semicolons.")
        public void setPath(String path) {
            entries = translatePath(getProject(), path);
        }

        public String[] getParts() {
            return entries.clone();
        }

        @Override
        public Iterator<Resource> iterator() {
            List<Resource> resources = new ArrayList<>();
            for (String entry : entries) {
                resources.add(new FileResource(getProject(), FileUtils.normalize(entry)));
            }
            return resources.iterator();
        }

        @Override
        public int size() {
            return entries.length;
        }

        @Override
        public boolean isFilesystemOnly() {
            return true;
        }
    }
}
