package dev.eciton.types;

import dev.eciton.types.resources.FileProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Resources in an order. Each call may look at the file system anew, so take {@link #toList()} once where both the
 * number and the resources are needed.
 */
@ConsumerType
public interface ResourceCollection extends Iterable<Resource> {
    default int size() {
        return toList().size();
    }

    /** Whether every resource is a {@link FileProvider}. */
    boolean isFilesystemOnly();

    /** The resources as they are now. The list must not be changed. */
    default List<Resource> toList() {
        List<Resource> resources = new ArrayList<>();
        for (Resource resource : this) {
            resources.add(resource);
        }
        return resources;
    }

    default Stream<? extends Resource> stream() {
        return toList().stream();
    }

    default boolean isEmpty() {
        return size() == 0;
    }
}
