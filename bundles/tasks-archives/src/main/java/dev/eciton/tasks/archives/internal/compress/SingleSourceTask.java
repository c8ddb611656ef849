package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task that compresses or expands one resource. */
public abstract class SingleSourceTask extends Task {
    final Codec codec;
    private @Nullable ResourceCollection source;

    SingleSourceTask(Codec codec) {
        this.codec = codec;
    }

    @Doc("The file to read.")
    public void setSrc(File file) {
        source = new FileResource(file);
    }

    @Doc("The resource to read.")
    public void setSrcResource(Resource resource) {
        source = resource;
    }

    @Doc("The resource to read, or a collection of just that one.")
    public void add(ResourceCollection collection) {
        source = collection;
    }

    /** The resources that were given. */
    final List<Resource> sources(String complaintIfNone) {
        if (source == null) {
            throw new BuildException(complaintIfNone);
        }
        return source.toList();
    }

    /** A source of unknown age always counts as newer. */
    static boolean isUpToDate(Resource source, File dest) {
        long changed = source.getLastModified();
        return changed != Resource.UNKNOWN_DATETIME && dest.exists() && dest.lastModified() >= changed;
    }
}
