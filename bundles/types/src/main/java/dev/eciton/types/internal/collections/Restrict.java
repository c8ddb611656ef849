package dev.eciton.types.internal.collections;

import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.selectors.ResourceSelector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

@Doc("The resources of a collection that pass all nested selectors.")
public final class Restrict extends Wrapper {
    private final List<ResourceSelector> selectors = new ArrayList<>();

    @Doc("A selector that every resource must pass.")
    public void add(ResourceSelector selector) {
        selectors.add(nest(selector));
    }

    @Override
    protected List<Resource> collect() {
        return first(Integer.MAX_VALUE);
    }

    /** Asks the selectors, which may have to reach a server, only until there are enough resources. */
    List<Resource> first(int count) {
        List<Resource> selected = new ArrayList<>();
        for (Iterator<Resource> all = source().iterator(); selected.size() < count && all.hasNext(); ) {
            Bulk.checkInterrupted();
            Resource resource = all.next();
            if (selectors.stream().allMatch(selector -> selector.isSelected(resource))) {
                selected.add(resource);
            }
        }
        return selected;
    }
}
