package dev.eciton.types.resources;

import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The resources of the nested collections, in order, duplicates included. The base of collections of collections. */
@ConsumerType
@Doc("The resources of the nested collections, in order, duplicates included.")
public class Resources extends BaseResourceCollection {
    private List<ResourceCollection> collections = new ArrayList<>();
    private boolean cache;

    @Doc("Whether the first result is kept for later uses.")
    public void setCache(boolean cache) {
        this.cache = cache;
    }

    @Doc("A resource or a collection of resources.")
    public void add(ResourceCollection collection) {
        checkChildrenAllowed();
        collections.add(collection);
    }

    /** The nested collections. */
    public List<ResourceCollection> getResourceCollections() {
        return Collections.unmodifiableList(collections);
    }

    @Override
    protected boolean isCache() {
        return cache;
    }

    @Override
    protected Collection<?> nestedElements() {
        return collections;
    }

    @Override
    protected List<Resource> collect() {
        List<Resource> resources = new ArrayList<>();
        for (ResourceCollection collection : collections) {
            resources.addAll(collection.toList());
        }
        return resources;
    }

    @Override
    public boolean isFilesystemOnly() {
        dieOnCircularReference();
        return (!isReference() && collections.stream().allMatch(ResourceCollection::isFilesystemOnly))
                || super.isFilesystemOnly();
    }

    @Override
    public Object clone() {
        Resources copy = (Resources) super.clone();
        copy.collections = new ArrayList<>(collections);
        return copy;
    }
}
