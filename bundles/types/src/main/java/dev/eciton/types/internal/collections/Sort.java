package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.selectors.Comparators;
import dev.eciton.types.selectors.ResourceComparator;
import java.util.ArrayList;
import java.util.List;

@Doc("The resources of a collection in their natural order, or in that of the nested comparators.")
public final class Sort extends Wrapper {
    private final List<ResourceComparator> comparators = new ArrayList<>();

    @Doc("An order; each further one breaks the ties of those before it.")
    public void add(ResourceComparator comparator) {
        comparators.add(nest(comparator));
    }

    @Override
    protected List<Resource> collect() {
        List<Resource> resources = new ArrayList<>(source().toList());
        resources.sort(Comparators.inTurn(comparators));
        return resources;
    }
}
