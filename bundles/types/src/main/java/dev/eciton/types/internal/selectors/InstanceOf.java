package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.library.Candidate;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.archives.NamedEntry;
import dev.eciton.types.resources.MappedResource;
import dev.eciton.types.selectors.ResourceSelector;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

@Doc("Selects resources of a class or a type.")
public final class InstanceOf extends ProjectComponent implements ResourceSelector {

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
        if (type != null && className == null) {
            Class<?> wanted = classOf(uri, type);
            return wanted.isInstance(resource)
                    || (wanted == NamedEntry.ZipEntry.class && AntClasses.isZipEntry(resource))
                    || (wanted == NamedEntry.TarEntry.class && AntClasses.isTarEntry(resource));
        }
        if (type != null || className == null) {
            throw new BuildException("<instanceof> needs either class or type, and not both", getLocation());
        }
        Predicate<Resource> stock = AntClasses.test(className);
        if (stock != null && stock.test(resource)) {
            return true;
        }
        try {
            // A resource that is written for Ant answers for the class that it wraps.
            Class<?> wanted = getProject().getBuild().getClassSpace().loadClass(className);
            return wanted.isInstance(resource)
                    || (!(resource instanceof MappedResource) && resource.as(wanted) != null);
        } catch (ClassNotFoundException e) {
            if (stock != null) {
                return false;
            }
            throw new BuildException("<instanceof> cannot find the class " + className, e, getLocation())
                    .withHint("Put its jar on -lib, or name a defined type instead.");
        }
    }

    private Class<?> classOf(String namespace, String name) {
        List<Candidate> found = getProject().getDefinitions().find(namespace, name);
        if (found.isEmpty()) {
            throw new BuildException(
                    "<instanceof> names the type \"" + name + "\", which is not defined", getLocation());
        }
        return found.get(0).definition().type();
    }
}
