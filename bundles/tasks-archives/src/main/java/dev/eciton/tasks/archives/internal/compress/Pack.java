package dev.eciton.tasks.archives.internal.compress;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.state.Sources;
import dev.eciton.tasks.archives.internal.state.StreamedArchive;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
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
        File dest = ArchiveFile.checked(this, destFile);
        Member source = new Member("its source", source());
        StreamedArchive archive = new StreamedArchive(this, dest, codec.name());
        try {
            if (!source.resource().isExists()) {
                log("Nothing to do: " + source.resource() + " doesn't exist.");
                return;
            }
            if (dest.equals(source.file())) {
                log(
                        "Warning: " + dest + " is its own source, and stays as it is. Name another destfile.",
                        Project.MSG_WARN);
                return;
            }
            boolean newer = isNewer(source.resource(), dest);
            archive.add(source, Long.toString(source.resource().getLastModified()), new Sources(getProject()));
            if (!archive.needsWriting(newer ? source.name() : null)) {
                log("Nothing to do: " + dest + " is up to date.");
                return;
            }
            log("Building: " + dest);
            archive.write(file -> {
                try (OutputStream out = codec.compress(file)) {
                    archive.copy(source, out);
                }
            });
        } catch (IOException e) {
            throw ArchiveFile.failure(dest, e);
        }
    }

    @Doc("Compresses a resource with gzip.")
    public static final class Gzip extends Pack {
        public Gzip() {
            super(Codec.gzip);
        }
    }

    @Doc("Compresses a resource with bzip2.")
    public static final class Bzip2 extends Pack {
        public Bzip2() {
            super(Codec.bzip2);
        }
    }

    @Doc("Compresses a resource with xz.")
    public static final class Xz extends Pack {
        public Xz() {
            super(Codec.xz);
        }
    }
}
