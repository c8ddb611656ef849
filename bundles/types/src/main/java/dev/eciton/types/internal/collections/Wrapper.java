package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.BaseResourceCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A collection that is worked out from one other. By default it keeps its first result. */
public abstract class Wrapper extends BaseResourceCollection {
    private final List<Object> nested = new ArrayList<>();
    private @Nullable ResourceCollection source;
    private boolean cache = true;

    @Doc("Whether the first result is kept for later uses.")
    public void setCache(boolean cache) {
        this.cache = cache;
    }

    @Doc("The one resource or collection to work on.")
    public void add(ResourceCollection collection) {
        if (source != null) {
            throw notOne();
        }
        source = nest(collection);
    }

    /** Notes a nested element, and gives it back. */
    final <T> T nest(T element) {
        checkChildrenAllowed();
        nested.add(element);
        return element;
    }

    final ResourceCollection source() {
        if (source == null) {
            throw notOne();
        }
        return source;
    }

    private BuildException notOne() {
        return new BuildException(
                "<" + getDataTypeName() + "> works on exactly one nested collection; join several in <resources>",
                getLocation());
    }

    /** Whether every resource of the result is one of the source's. */
    boolean isSubset() {
        return true;
    }

    @Override
    public final boolean isFilesystemOnly() {
        if (isReference()) {
            return super.isFilesystemOnly();
        }
        dieOnCircularReference();
        return isSubset() && (source().isFilesystemOnly() || super.isFilesystemOnly());
    }

    @Override
    protected final boolean isCache() {
        return cache;
    }

    @Override
    protected final Collection<?> nestedElements() {
        return nested;
    }
}
