package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compresses one resource. */
public abstract class Pack extends SingleSourceTask {
    private @Nullable File destFile;

    Pack(Codec codec) {
        super(codec);
    }

    @Doc("The file to write.")
    public void setDestfile(File file) {
        destFile = file;
    }

    @Doc("An old name of destfile.")
    public void setZipfile(File file) {
        destFile = file;
    }

    @Override
    public final void execute() {
        if (destFile == null) {
            throw new BuildException("zipfile attribute is required");
        }
        if (destFile.isDirectory()) {
            throw new BuildException("zipfile attribute must not represent a directory!");
        }
        Resource source = source();
        if (!source.isExists()) {
            log("Nothing to do: " + source + " doesn't exist.");
        } else if (isUpToDate(source, destFile)) {
            log("Nothing to do: " + destFile + " is up to date.");
        } else {
            log("Building: " + destFile);
            write(source, destFile);
        }
    }

    private Resource source() {
        List<Resource> found = sources("src attribute or nested resource is required");
        if (found.isEmpty()) {
            throw new BuildException("No resource selected, " + getTaskName() + " needs exactly one resource.");
        }
        if (found.size() > 1) {
            throw new BuildException(getTaskName() + " cannot handle multiple resources at once. (" + found.size()
                    + " resources were selected.)");
        }
        if (found.get(0).isDirectory()) {
            throw new BuildException("the source can't be a directory");
        }
        return found.get(0);
    }

    private void write(Resource source, File dest) {
        try (InputStream in = source.getInputStream()) {
            FileReplacement.write(getProject(), dest.toPath(), file -> {
                try (OutputStream out = codec.compress(file)) {
                    Streams.copy(in, out);
                }
            });
        } catch (IOException e) {
            throw new BuildException("Problem creating " + codec.label + " " + e.getMessage(), e);
        }
    }

    @Doc("Compresses a resource with gzip.")
    public static final class Gzip extends Pack {
        public Gzip() {
            super(Codec.GZIP);
        }
    }

    @Doc("Compresses a resource with bzip2.")
    public static final class Bzip2 extends Pack {
        public Bzip2() {
            super(Codec.BZIP2);
        }
    }

    @Doc("Compresses a resource with xz.")
    public static final class Xz extends Pack {
        public Xz() {
            super(Codec.XZ);
        }
    }
}
