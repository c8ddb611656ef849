package dev.eciton.types.selectors;

import dev.eciton.types.DataType;
import dev.eciton.types.Resource;
import java.util.Comparator;
import org.osgi.annotation.versioning.ConsumerType;

/** Orders resources. Any defined type that extends it works inside {@code <sort>}. */
@ConsumerType
public abstract class ResourceComparator extends DataType implements Comparator<Resource> {
    @Override
    public final int compare(Resource first, Resource second) {
        if (isReference()) {
            return getCheckedRef(ResourceComparator.class).compare(first, second);
        }
        dieOnCircularReference();
        return resourceCompare(first, second);
    }

    /** Negative if the first resource comes before the second, positive if after, and else zero. */
    protected abstract int resourceCompare(Resource first, Resource second);
}
