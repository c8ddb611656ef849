package dev.eciton.types.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.options.ClassPathOption;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A resource that is looked up among classes. */
public abstract class ClasspathResource extends Resource {
    private final ClassPathOption classpath = new ClassPathOption();
    private @Nullable Reference loaderRef;
    private boolean parentFirst = true;

    @Doc("The id of the class loader to use, or to register the class path under.")
    public void setLoaderRef(Reference loaderRef) {
        checkAttributesAllowed();
        this.loaderRef = loaderRef;
    }

    @Doc("Whether the build's own classes come before the class path; by default they do.")
    public void setParentFirst(boolean parentFirst) {
        checkAttributesAllowed();
        this.parentFirst = parentFirst;
    }

    @Doc("Where to look.")
    public void setClasspath(Path path) {
        checkAttributesAllowed();
        classpath.add(path);
    }

    @Doc("The id of the path on which to look.")
    public void setClasspathRef(Reference id) {
        checkAttributesAllowed();
        classpath.add(id);
    }

    @Doc("Where to look.")
    public Path createClasspath() {
        checkChildrenAllowed();
        return classpath.create(getProject());
    }

    /** Opens the content, or gives null if it is not there. */
    abstract @Nullable InputStream open() throws IOException;

    @Override
    public final InputStream getInputStream() throws IOException {
        if (isReference()) {
            return super.getInputStream();
        }
        InputStream content = open();
        if (content == null) {
            throw new FileNotFoundException("Cannot find " + toLongString());
        }
        return content;
    }

    @Override
    public final boolean isExists() {
        if (isReference()) {
            return super.isExists();
        }
        try (InputStream content = open()) {
            return content != null;
        } catch (IOException e) {
            log(e.toString(), Project.MSG_VERBOSE);
            return false;
        }
    }

    /** The places to search, in order. */
    final List<Classes> places() {
        if (getName().isEmpty()) {
            throw new BuildException("<" + getDataTypeName() + "> needs a name", getLocation());
        }
        Classes parent = Classes.of(getProject().getBuild().getClassSpace());
        if (loaderRef == null && !classpath.isGiven()) {
            return List.of(parent);
        }
        return parentFirst ? List.of(parent, own()) : List.of(own(), parent);
    }

    private ClassSpace ownSpace() {
        ClassSpace classes = classpath.classes(getProject());
        return parentFirst ? classes : classes.ownClassesFirst();
    }

    private Classes own() {
        if (loaderRef == null) {
            return Classes.of(ownSpace());
        }
        if (!getProject().hasReference(loaderRef.getRefId())) {
            getProject().addReference(loaderRef.getRefId(), ownSpace());
        }
        getProject().getBuild().getRecorder().incomplete("uses the class loader " + loaderRef);
        Object shared = loaderRef.getReferencedObject();
        if (shared instanceof ClassLoader loader) {
            return new Classes(loader::getResource, loader::loadClass);
        }
        return Classes.of(loaderRef.resolve(ClassSpace.class, "class loader"));
    }

    /** A class space or a class loader. */
    record Classes(Function<String, @Nullable URL> resources, Loading classes) {
        static Classes of(ClassSpace space) {
            return new Classes(
                    name -> space.getResources(name).stream().findFirst().orElse(null), space::loadClass);
        }
    }

    interface Loading {
        Class<?> load(String name) throws ClassNotFoundException;
    }
}
