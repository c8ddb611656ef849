package dev.eciton.types.options;

import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.BaseResourceCollection;
import dev.eciton.types.resources.Resources;
import dev.eciton.types.resources.Union;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A collection that leaves out the resources for which its mapper has no name. Ant keeps them under no name, which
 * tasks that need a name pass over, while those that count, measure or join content take them.
 */
public interface HidesUnnamed {
    /** The resources with those that have no name, whose name is empty here. */
    List<Resource> withUnnamed();

    /** A collection's resources, for a task that needs no names. */
    static List<Resource> withUnnamed(ResourceCollection collection) {
        if (!hidesAny(collection)) {
            return collection.toList();
        }
        ResourceCollection own = resolved(collection);
        if (own instanceof HidesUnnamed hiding) {
            return hiding.withUnnamed();
        }
        Collection<Resource> all = own instanceof Union ? new LinkedHashSet<>() : new ArrayList<>();
        for (ResourceCollection part : ((Resources) own).getResourceCollections()) {
            all.addAll(withUnnamed(part));
        }
        return new ArrayList<>(all);
    }

    private static boolean hidesAny(ResourceCollection collection) {
        ResourceCollection own = resolved(collection);
        return own instanceof HidesUnnamed
                || (own instanceof Resources joined
                        && (own instanceof Union || own.getClass() == Resources.class)
                        && !joined.isFilesystemOnly()
                        && joined.getResourceCollections().stream().anyMatch(HidesUnnamed::hidesAny));
    }

    private static ResourceCollection resolved(ResourceCollection collection) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        ResourceCollection own = collection;
        while (own instanceof BaseResourceCollection type
                && seen.add(own)
                && type.getRefid() != null
                && type.getRefid().getProject().getReference(type.getRefid().getRefId())
                        instanceof ResourceCollection target) {
            own = target;
        }
        return own;
    }
}
