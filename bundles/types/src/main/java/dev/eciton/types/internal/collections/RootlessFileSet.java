package dev.eciton.types.internal.collections;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.AbstractFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.io.File;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** A set of patterns and selectors that has no single base folder. */
public abstract class RootlessFileSet extends AbstractFileSet implements ResourceCollection {
    abstract List<Resource> collect();

    @Override
    @Doc("Not supported by this type.")
    public final void setDir(File dir) {
        throw unsupported("dir");
    }

    @Override
    @Doc("Not supported by this type.")
    public final void setFile(File file) {
        throw unsupported("file");
    }

    private BuildException unsupported(String attribute) {
        return new BuildException(
                "<" + getDataTypeName() + "> has no single folder, so it takes no " + attribute, getLocation());
    }

    @Override
    public final List<Resource> toList() {
        return ((RootlessFileSet) resolved()).collect();
    }

    @Override
    public final Iterator<Resource> iterator() {
        return toList().iterator();
    }

    @Override
    public final boolean isFilesystemOnly() {
        return true;
    }

    @Override
    public final String toString() {
        return toList().stream().map(Resource::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
