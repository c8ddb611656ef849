package dev.eciton.types.resources;

import dev.eciton.types.DataType;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.internal.runs.Kept;
import java.io.File;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A collection that is worked out as a whole. It takes care of {@code refid}, circular references and caching. */
@ConsumerType
public abstract class BaseResourceCollection extends DataType implements ResourceCollection {
    private volatile @Nullable Kept<List<Resource>> cached;

    /** Works out the resources. It is never called on a reference. */
    protected abstract List<Resource> collect();

    /** Whether the first result is kept for later calls, until the task that asked for it runs again. */
    protected boolean isCache() {
        return false;
    }

    /** The collection that {@code refid} names. */
    protected ResourceCollection getRef() {
        return getCheckedRef(ResourceCollection.class);
    }

    @Override
    protected void checkChildrenAllowed() {
        super.checkChildrenAllowed();
        cached = null;
    }

    @Override
    public final List<Resource> toList() {
        if (isReference()) {
            return getRef().toList();
        }
        List<Resource> kept = Kept.valueOf(cached);
        if (kept != null && isCache()) {
            return kept;
        }
        dieOnCircularReference();
        List<Resource> resources = Collections.unmodifiableList(collect());
        if (isCache()) {
            cached = new Kept<>(
                    hasProject() ? getProject() : null,
                    resources.stream().map(BaseResourceCollection::live).toList());
        }
        return resources;
    }

    /** Only the choice of resources is cached, never what a scan saw of their sizes and times. */
    private static Resource live(Resource resource) {
        if (resource instanceof MappedResource mapped) {
            return new MappedResource(live(mapped.getResource()), mapped.getName());
        }
        return resource instanceof FileResource file ? file.live() : resource;
    }

    @Override
    public Iterator<Resource> iterator() {
        return toList().iterator();
    }

    @Override
    public boolean isFilesystemOnly() {
        if (isReference()) {
            return getRef().isFilesystemOnly();
        }
        return toList().stream().allMatch(Resource::isFilesystemOnly);
    }

    /** The resources' texts, joined by the path separator. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(File.pathSeparator);
        for (Resource resource : toList()) {
            text.add(resource.toString());
        }
        return text.toString();
    }
}
