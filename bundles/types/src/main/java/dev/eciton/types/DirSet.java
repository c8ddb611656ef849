package dev.eciton.types;

import dev.eciton.api.Doc;
import java.util.Iterator;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The folders below a folder, itself included, that patterns and selectors choose, sorted by name. */
@ConsumerType
@Doc("The folders below a folder that patterns and selectors choose.")
public class DirSet extends AbstractFileSet implements ResourceCollection {
    @Override
    public List<Resource> toList() {
        return isReference() && resolved() instanceof DirSet set
                ? set.toList()
                : getDirectoryScanner().getIncludedDirectoryResources();
    }

    @Override
    public Iterator<Resource> iterator() {
        return toList().iterator();
    }

    @Override
    public boolean isFilesystemOnly() {
        return true;
    }

    /** The names of the included folders, joined by semicolons. */
    @Override
    public String toString() {
        return String.join(";", getDirectoryScanner().getIncludedDirectories());
    }
}
