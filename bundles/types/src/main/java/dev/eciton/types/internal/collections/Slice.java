package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import java.util.List;

/** One end of a collection, or all but one end. */
public abstract class Slice extends Wrapper {
    private int count = 1;

    @Doc("How many resources; by default one.")
    public void setCount(int count) {
        checkAttributesAllowed();
        this.count = count;
    }

    /** Cuts a list, of which the counted resources are {@code counted}. */
    abstract List<Resource> cut(List<Resource> all, int counted);

    List<Resource> candidates(int wanted) {
        return source().toList();
    }

    @Override
    protected final List<Resource> collect() {
        if (count < 0) {
            throw new BuildException("size-limited collection count should be set to an int >= 0", getLocation());
        }
        List<Resource> all = candidates(count);
        return cut(all, Math.min(count, all.size()));
    }

    @Doc("The first resources of a collection.")
    public static final class First extends Slice {
        @Override
        List<Resource> candidates(int wanted) {
            return source() instanceof Restrict restrict && !restrict.isReference()
                    ? restrict.first(wanted)
                    : super.candidates(wanted);
        }

        @Override
        List<Resource> cut(List<Resource> all, int counted) {
            return all.subList(0, counted);
        }
    }

    @Doc("The last resources of a collection.")
    public static final class Last extends Slice {
        @Override
        List<Resource> cut(List<Resource> all, int counted) {
            return all.subList(all.size() - counted, all.size());
        }
    }

    @Doc("A collection without its first resources.")
    public static final class AllButFirst extends Slice {
        @Override
        List<Resource> cut(List<Resource> all, int counted) {
            return all.subList(counted, all.size());
        }
    }

    @Doc("A collection without its last resources.")
    public static final class AllButLast extends Slice {
        @Override
        List<Resource> cut(List<Resource> all, int counted) {
            return all.subList(0, all.size() - counted);
        }
    }
}
