package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.Resources;
import dev.eciton.types.resources.Union;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A collection that is worked out from several others as sets. By default it keeps its first result. */
public abstract class SetOperation extends Resources {
    SetOperation() {
        setCache(true);
    }

    /** The resources of each nested collection, of which there must be two or more. */
    final List<List<Resource>> operands(String operation) {
        int count = getResourceCollections().size();
        if (count < 2) {
            throw new BuildException(
                    "The " + operation + " needs two or more nested collections, and has " + count, getLocation());
        }
        return getResourceCollections().stream().map(ResourceCollection::toList).toList();
    }

    @Doc("The resources of the nested collections, in order, each once.")
    public static final class CachedUnion extends Union {
        public CachedUnion() {
            setCache(true);
        }
    }

    @Doc("The resources that are in all nested collections.")
    public static final class Intersect extends SetOperation {
        @Override
        protected List<Resource> collect() {
            List<List<Resource>> operands = operands("intersection");
            Set<Resource> common = new LinkedHashSet<>(operands.get(0));
            for (List<Resource> other : operands.subList(1, operands.size())) {
                common.retainAll(new HashSet<>(other));
            }
            return new ArrayList<>(common);
        }
    }

    @Doc("The resources that occur only once in the nested collections.")
    public static final class Difference extends SetOperation {
        @Override
        protected List<Resource> collect() {
            Map<Resource, Integer> counts = new LinkedHashMap<>();
            for (List<Resource> operand : operands("difference")) {
                operand.forEach(resource -> counts.merge(resource, 1, Integer::sum));
            }
            counts.values().removeIf(count -> count > 1);
            return new ArrayList<>(counts.keySet());
        }
    }
}
