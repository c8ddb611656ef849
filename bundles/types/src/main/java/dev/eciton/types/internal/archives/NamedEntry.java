package dev.eciton.types.internal.archives;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.index.ArchiveIndex;
import dev.eciton.types.internal.index.TarIndex;
import dev.eciton.types.internal.index.ZipIndex;
import dev.eciton.types.internal.resources.WrappingResource;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The entry of an archive that a build file names. */
public abstract class NamedEntry extends WrappingResource {
    private @Nullable String encoding;
    private volatile @Nullable ArchiveIndex index;

    @Doc("The encoding of the names in the archive; by default the platform's.")
    public void setEncoding(String encoding) {
        checkAttributesAllowed();
        this.encoding = encoding;
    }

    @Doc("The archive.")
    public void setArchive(File file) {
        checkAttributesAllowed();
        addConfigured(new FileResource(getProject(), file));
    }

    abstract ArchiveIndex newIndex(Resource archive, @Nullable String nameEncoding);

    private Resource archive() {
        return wrapped("<" + getDataTypeName() + "> needs an archive, as an attribute or a nested resource");
    }

    @Override
    protected final Resource subject() {
        if (getName().isEmpty()) {
            throw new BuildException("<" + getDataTypeName() + "> needs the name of an entry", getLocation());
        }
        Resource archive = archive();
        if (!archive.isExists() || archive.isDirectory()) {
            throw new BuildException(
                    "The archive " + archive + (archive.isExists() ? " is a folder" : " does not exist"),
                    getLocation());
        }
        ArchiveIndex known = index;
        if (known == null || !known.archive().equals(archive)) {
            known = newIndex(archive, encoding);
            index = known;
        }
        Resource entry = known.find(getName());
        return entry != null ? entry : new Resource(getName());
    }

    @Override
    public final long getSize() {
        return (isReference() ? getRef() : subject()).getSize();
    }

    @Override
    public final InputStream getInputStream() throws IOException {
        if (!isExists()) {
            throw new BuildException((isReference() ? this : archive()) + " has no entry " + getName(), getLocation());
        }
        return (isReference() ? getRef() : subject()).getInputStream();
    }

    @Override
    public final <T> @Nullable T as(Class<T> role) {
        return role == ArchivedEntry.class && !isReference() ? subject().as(role) : super.as(role);
    }

    @Override
    public final String toString() {
        return isReference() ? super.toString() : archive() + ":" + getName();
    }

    @Doc("An entry of a zip file.")
    public static final class ZipEntry extends NamedEntry {
        @Doc("The archive; the same as archive.")
        public void setZipfile(File file) {
            setArchive(file);
        }

        @Override
        ArchiveIndex newIndex(Resource archive, @Nullable String nameEncoding) {
            return new ZipIndex(getProject(), archive, nameEncoding);
        }
    }

    @Doc("An entry of a tar file.")
    public static final class TarEntry extends NamedEntry {
        @Override
        ArchiveIndex newIndex(Resource archive, @Nullable String nameEncoding) {
            return new TarIndex(getProject(), archive, nameEncoding);
        }
    }
}
