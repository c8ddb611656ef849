package dev.eciton.types.resources;

import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The resources of the nested collections, in order, each once. It caches only if asked to. */
@ConsumerType
public class Union extends Resources {
    public Union() {}

    public Union(ResourceCollection collection) {
        add(collection);
    }

    /** The resources' texts. */
    public String[] list() {
        return toList().stream().map(Resource::toString).toArray(String[]::new);
    }

    @Override
    protected List<Resource> collect() {
        return new ArrayList<>(new LinkedHashSet<>(super.collect()));
    }
}
