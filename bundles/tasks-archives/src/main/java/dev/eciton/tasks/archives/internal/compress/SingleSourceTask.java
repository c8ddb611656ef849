package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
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
        source = new FileResource(getProject(), file);
    }

    @Doc("The resource to read.")
    public void setSrcResource(Resource resource) {
        source = resource;
    }

    @Doc("The resource to read, or a collection of just that one.")
    public void add(ResourceCollection collection) {
        source = collection;
    }

    /** The one resource that was given. It is no folder, but may be missing. */
    final Resource source() {
        if (source == null) {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"src\", or a nested resource");
        }
        List<Resource> found = source.toList();
        if (found.isEmpty()) {
            throw new BuildException("No resource selected, " + getTaskName() + " needs exactly one resource.");
        }
        if (found.size() > 1) {
            throw new BuildException(getTaskName() + " cannot handle multiple resources at once. (" + found.size()
                    + " resources were selected.)");
        }
        if (found.get(0).isDirectory()) {
            throw new BuildException("The source " + found.get(0) + " is a folder")
                    .withHint("Name one file. <tar> makes one of a folder.");
        }
        return found.get(0);
    }

    /** A source of unknown age always counts as newer. */
    final boolean isNewer(Resource resource, File dest) {
        long changed = resource.getLastModified();
        return changed == Resource.UNKNOWN_DATETIME
                || !FileAccess.of(getProject()).exists(dest.toPath())
                || dest.lastModified() < changed;
    }
}
