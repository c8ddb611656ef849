package dev.eciton.types.filters;

import dev.eciton.api.Doc;
import dev.eciton.types.DataType;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Filters that a text passes through in turn. */
@ConsumerType
@Doc("Filters that a text passes through in turn.")
public class FilterChain extends DataType {
    private final List<ChainableReader> filters = new ArrayList<>();

    @Doc("A filter.")
    public void add(ChainableReader filter) {
        checkChildrenAllowed();
        filters.add(filter);
    }

    public List<ChainableReader> getFilterReaders() {
        return isReference()
                ? getCheckedRef(FilterChain.class).getFilterReaders()
                : Collections.unmodifiableList(filters);
    }

    /** Passes a text through every filter of some chains. Closing the result closes the given reader. */
    public static Reader apply(Collection<? extends FilterChain> chains, Reader in) {
        Reader reader = in;
        for (FilterChain chain : chains) {
            for (ChainableReader filter : chain.getFilterReaders()) {
                reader = filter.chain(reader);
            }
        }
        return reader;
    }

    @Override
    protected Collection<?> nestedElements() {
        return filters;
    }
}
