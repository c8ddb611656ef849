package dev.eciton.types;

import dev.eciton.api.Doc;
import java.util.Iterator;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The files below a folder that patterns and selectors choose, sorted by name. */
@ConsumerType
@Doc("The files below a folder that patterns and selectors choose.")
public class FileSet extends AbstractFileSet implements ResourceCollection {
    public FileSet() {}

    /** A set that starts with all that another has. */
    protected FileSet(AbstractFileSet other) {
        super(other);
    }

    @Override
    protected AbstractFileSet getRef() {
        return getCheckedRef(FileSet.class);
    }

    @Override
    public List<Resource> toList() {
        return isReference() && resolved() instanceof FileSet set
                ? set.toList()
                : getDirectoryScanner().getIncludedFileResources();
    }

    @Override
    public Iterator<Resource> iterator() {
        return toList().iterator();
    }

    @Override
    public boolean isFilesystemOnly() {
        return !isReference() || ((FileSet) resolved()).isFilesystemOnly();
    }
}
