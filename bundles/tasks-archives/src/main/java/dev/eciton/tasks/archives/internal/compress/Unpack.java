package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Expands one compressed resource. */
public abstract class Unpack extends SingleSourceTask {
    private @Nullable File dest;

    Unpack(Codec codec) {
        super(codec);
    }

    @Doc("The file to write, or its folder; by default the source's folder.")
    public void setDest(File fileOrFolder) {
        dest = fileOrFolder;
    }

    @Override
    public final void execute() {
        List<Resource> found = sources("No Src specified");
        if (found.size() != 1) {
            throw new BuildException("only single argument resource collections are supported as archives");
        }
        Resource source = found.get(0);
        if (!source.isExists()) {
            throw new BuildException("the archive " + source.getName() + " doesn't exist");
        }
        if (source.isDirectory()) {
            throw new BuildException("the archive " + source.getName() + " can't be a directory");
        }
        File target = targetFor(source);
        if (isUpToDate(source, target)) {
            return;
        }
        log("Expanding " + source.getName() + " to " + target);
        try (InputStream raw = source.getInputStream();
                InputStream in = codec.expand(raw)) {
            FileReplacement.write(getProject(), target.toPath(), out -> Streams.copy(in, out));
        } catch (IOException e) {
            throw new BuildException(
                    "Problem expanding " + codec.label + " "
                            + Objects.requireNonNullElse(e.getMessage(), source + ": it ends too soon"),
                    e);
        }
    }

    private File targetFor(Resource source) {
        if (dest != null && !dest.isDirectory()) {
            return dest;
        }
        FileProvider provider = source.as(FileProvider.class);
        if (dest == null && provider == null) {
            throw new BuildException("dest is required when using a non-filesystem source");
        }
        File file = provider == null ? new File(source.getName()) : provider.getFile();
        String name = file.getName();
        int stem = name.length() - codec.extension.length();
        boolean hasExtension = stem > 0 && name.substring(stem).equalsIgnoreCase(codec.extension);
        return new File(dest == null ? file.getParentFile() : dest, hasExtension ? name.substring(0, stem) : name);
    }

    @Doc("Expands a resource that is compressed with gzip.")
    public static final class Gunzip extends Unpack {
        public Gunzip() {
            super(Codec.GZIP);
        }
    }

    @Doc("Expands a resource that is compressed with bzip2.")
    public static final class Bunzip2 extends Unpack {
        public Bunzip2() {
            super(Codec.BZIP2);
        }
    }

    @Doc("Expands a resource that is compressed with xz.")
    public static final class Unxz extends Unpack {
        public Unxz() {
            super(Codec.XZ);
        }
    }
}
