package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.library.Candidate;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.archives.NamedEntry;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.selectors.ResourceSelector;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Selects resources of a class or a type.")
public final class InstanceOf extends ProjectComponent implements ResourceSelector {
    private static final String ANT_TYPES = "org.apache.tools.ant.types.";

    /** The types that do the work of Ant's classes. */
    private static final Map<String, String> TYPE_OF_ANT_CLASS = Map.ofEntries(
            Map.entry("Resource", "resource"),
            Map.entry("resources.FileResource", "file"),
            Map.entry("resources.StringResource", "string"),
            Map.entry("resources.URLResource", "url"),
            Map.entry("resources.PropertyResource", "propertyresource"),
            Map.entry("resources.JavaResource", "javaresource"),
            Map.entry("resources.JavaConstantResource", "javaconstant"),
            Map.entry("resources.ZipResource", "zipentry"),
            Map.entry("resources.TarResource", "tarentry"),
            Map.entry("resources.GZipResource", "gzipresource"),
            Map.entry("resources.BZip2Resource", "bzip2resource"));

    private @Nullable String className;
    private @Nullable String type;
    private String uri = "";

    @Doc("The name of the type.")
    public void setType(String type) {
        this.type = type;
    }

    @Doc("The name of the class.")
    public void setClass(String name) {
        className = name;
    }

    @Doc("The namespace of the type.")
    public void setURI(String namespace) {
        uri = namespace.equals("antlib:org.apache.tools.ant") ? "" : namespace;
    }

    @Override
    public boolean isSelected(Resource resource) {
        Class<?> wanted = wanted();
        if (wanted == NamedEntry.ZipEntry.class || wanted == NamedEntry.TarEntry.class) {
            return wanted.isInstance(resource)
                    || (resource instanceof ArchivedEntry entry
                            && (entry.getMethod() < 0) == (wanted == NamedEntry.TarEntry.class));
        }
        return wanted.isInstance(resource);
    }

    private Class<?> wanted() {
        if (type != null && className == null) {
            return classOf(uri, type);
        }
        if (type != null || className == null) {
            throw new BuildException("Exactly one of class|type must be set.", getLocation());
        }
        String stock =
                className.startsWith(ANT_TYPES) ? TYPE_OF_ANT_CLASS.get(className.substring(ANT_TYPES.length())) : null;
        try {
            return stock != null
                    ? classOf("", stock)
                    : getProject().getBuild().getClassSpace().loadClass(className);
        } catch (ClassNotFoundException e) {
            throw new BuildException("class " + className + " not found.", e, getLocation());
        }
    }

    private Class<?> classOf(String namespace, String name) {
        List<Candidate> found = getProject().getDefinitions().find(namespace, name);
        if (found.isEmpty()) {
            throw new BuildException("type " + name + " not found.", getLocation());
        }
        return found.get(0).definition().type();
    }
}
