package dev.eciton.types;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.index.ZipIndex;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The files of a folder or the entries of a zip file. */
@ConsumerType
@Doc("The entries of a zip file, or the files of a folder, with their place and modes in a new archive.")
public class ZipFileSet extends ArchiveFileSet {
    public ZipFileSet() {}

    /** A set that starts with all that another has. */
    public ZipFileSet(AbstractFileSet other) {
        super(other);
    }

    @Override
    public Object clone() {
        return isReference() ? new ZipFileSet(this) : super.clone();
    }

    @Override
    final List<Resource> entries(Project project, Resource archive) {
        return new ZipIndex(project, archive, getEncoding()).list();
    }
}
