package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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
        Resource source = source();
        if (!source.isExists()) {
            throw new BuildException("The source " + source + " does not exist");
        }
        File target = targetFor(source);
        boolean newer = isNewer(source, target);
        getProject()
                .getBuild()
                .getRecorder()
                .explain(target.getName()
                        + (newer
                                ? " is written: it is missing, or older than "
                                : " is up to date: it is no older than ")
                        + source.getName());
        if (!newer) {
            return;
        }
        log("Expanding " + source.getName() + " to " + target);
        try (InputStream raw = source.getInputStream();
                InputStream in = codec.expand(raw)) {
            FileReplacement.write(getProject(), target.toPath(), out -> Streams.copy(in, out));
        } catch (IOException e) {
            throw new BuildException(
                    "Cannot expand " + source + ": " + Objects.requireNonNullElse(e.getMessage(), "it ends too soon"),
                    e);
        }
    }

    private File targetFor(Resource source) {
        if (dest != null && !FileAccess.of(getProject()).isDirectory(dest.toPath())) {
            return dest;
        }
        FileProvider provider = source.as(FileProvider.class);
        if (dest == null && provider == null) {
            throw new BuildException(
                    "<" + getTaskName() + "> needs the attribute \"dest\", since " + source + " is no file");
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
            super(Codec.gzip);
        }
    }

    @Doc("Expands a resource that is compressed with bzip2.")
    public static final class Bunzip2 extends Unpack {
        public Bunzip2() {
            super(Codec.bzip2);
        }
    }

    @Doc("Expands a resource that is compressed with xz.")
    public static final class Unxz extends Unpack {
        public Unxz() {
            super(Codec.xz);
        }
    }
}
