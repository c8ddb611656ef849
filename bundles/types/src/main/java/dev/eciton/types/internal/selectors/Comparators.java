package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.selectors.ResourceComparator;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stock orders of resources. */
public final class Comparators {
    private Comparators() {}

    /** Each comparator breaks the ties of those before it. With none, the order is the natural one. */
    public static Comparator<Resource> inTurn(List<? extends Comparator<Resource>> comparators) {
        return comparators.stream()
                .<Comparator<Resource>>map(comparator -> comparator)
                .reduce(Comparator::thenComparing)
                .orElse(Comparator.naturalOrder());
    }

    @Doc("Orders resources by name.")
    public static final class ByName extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return first.getName().compareTo(second.getName());
        }
    }

    @Doc("Orders resources by size.")
    public static final class BySize extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return Long.compare(first.getSize(), second.getSize());
        }
    }

    @Doc("Orders resources by their time of change.")
    public static final class ByDate extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return Long.compare(first.getLastModified(), second.getLastModified());
        }
    }

    @Doc("Puts resources that do not exist before those that do.")
    public static final class ByExistence extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return Boolean.compare(first.isExists(), second.isExists());
        }
    }

    @Doc("Puts files before folders.")
    public static final class ByType extends ResourceComparator {
        @Override
        protected int resourceCompare(Resource first, Resource second) {
            return Boolean.compare(first.isDirectory(), second.isDirectory());
        }
    }

    @Doc("Orders resources by content.")
    public static final class ByContent extends ResourceComparator {
        private boolean binary = true;

        @Doc("Whether the kind of line end counts; by default it does.")
        public void setBinary(boolean binary) {
            checkAttributesAllowed();
            this.binary = binary;
        }

        @Override
        protected int resourceCompare(Resource first, Resource second) {
            try {
                return ResourceUtils.compareContent(first, second, !binary);
            } catch (IOException e) {
                throw new BuildException(
                        "Cannot compare " + first + " with " + second + ": " + e.getMessage(), e, getLocation());
            }
        }
    }

    @Doc("Reverses the natural order, or that of the nested comparator.")
    public static final class Reverse extends ResourceComparator {
        private @Nullable ResourceComparator nested;

        @Doc("The order to reverse.")
        public void add(ResourceComparator comparator) {
            checkChildrenAllowed();
            if (nested != null) {
                throw new BuildException("<reverse> takes one comparator; give each its own <reverse>", getLocation());
            }
            nested = comparator;
        }

        @Override
        @SuppressWarnings("ArgumentSelectionDefectChecker") // swapping them is the point
        protected int resourceCompare(Resource first, Resource second) {
            return nested == null ? second.compareTo(first) : nested.compare(second, first);
        }

        @Override
        protected Collection<?> nestedElements() {
            return nested == null ? List.of() : List.of(nested);
        }
    }
}
