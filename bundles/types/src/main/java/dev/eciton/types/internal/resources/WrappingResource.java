package dev.eciton.types.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.FileResource;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource that is made from one nested resource. */
public abstract class WrappingResource extends Resource {
    private @Nullable ResourceCollection wrapped;
    private volatile @Nullable Kept<Resource> chosen;

    @Doc("The resource to work on: a collection of one.")
    public void addConfigured(ResourceCollection resource) {
        checkChildrenAllowed();
        if (wrapped != null) {
            throw new BuildException(
                    "<" + getDataTypeName() + "> works on one resource, and is given a second", getLocation());
        }
        wrapped = resource;
        choose(resource);
    }

    private Resource choose(ResourceCollection collection) {
        Resource one = ResourceUtils.single(
                collection, "The collection in <" + getDataTypeName() + "> must hold exactly one resource");
        Resource live = one instanceof FileResource file ? file.live() : one;
        chosen = new Kept<>(hasProject() ? getProject() : null, live);
        return live;
    }

    /** The nested resource; fails with a message if there is none. */
    protected final Resource wrapped(String message) {
        dieOnCircularReference();
        Resource kept = Kept.valueOf(chosen);
        return (kept != null ? kept : choose(required(wrapped, message)))
                .iterator()
                .next();
    }

    /** The resource that answers for this one's existence, time and kind. */
    protected abstract Resource subject();

    @Override
    public final boolean isExists() {
        return (isReference() ? getRef() : subject()).isExists();
    }

    @Override
    public final long getLastModified() {
        return (isReference() ? getRef() : subject()).getLastModified();
    }

    @Override
    public final boolean isDirectory() {
        return (isReference() ? getRef() : subject()).isDirectory();
    }

    @Override
    protected final Collection<?> nestedElements() {
        return wrapped == null ? List.of() : List.of(wrapped);
    }
}
