package dev.eciton.types;

import dev.eciton.api.Doc;
import dev.eciton.types.resources.FileProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Something with a name and content, such as a file, an archive's entry or a URL. It is a collection of itself. */
@ConsumerType
@Doc("A resource described by its attributes, or a reference to any resource.")
public class Resource extends DataType implements ResourceCollection, Comparable<Resource> {
    public static final long UNKNOWN_SIZE = -1;
    public static final long UNKNOWN_DATETIME = 0;

    private @Nullable String name;
    private boolean exists = true;
    private long lastModified;
    private boolean directory;
    private long size = UNKNOWN_SIZE;

    public Resource() {}

    public Resource(String name) {
        this(name, false, UNKNOWN_DATETIME, false);
    }

    public Resource(String name, boolean exists, long lastModified) {
        this(name, exists, lastModified, false);
    }

    public Resource(String name, boolean exists, long lastModified, boolean directory) {
        this(name, exists, lastModified, directory, UNKNOWN_SIZE);
    }

    public Resource(String name, boolean exists, long lastModified, boolean directory, long size) {
        this.name = name;
        this.exists = exists;
        this.lastModified = lastModified;
        this.directory = directory;
        this.size = size;
    }

    @Doc("The name, with slashes between folders.")
    public void setName(String name) {
        checkAttributesAllowed();
        this.name = name;
    }

    @Doc("Whether the resource exists.")
    public void setExists(boolean exists) {
        checkAttributesAllowed();
        this.exists = exists;
    }

    @Doc("The time of the last change, in milliseconds since 1970.")
    public void setLastModified(long lastModified) {
        checkAttributesAllowed();
        this.lastModified = lastModified;
    }

    @Doc("Whether the resource is a folder.")
    public void setDirectory(boolean directory) {
        checkAttributesAllowed();
        this.directory = directory;
    }

    @Doc("The length in bytes.")
    public void setSize(long size) {
        checkAttributesAllowed();
        this.size = size;
    }

    /** The name, relative to the collection's base where there is one. Empty if there is none. */
    public String getName() {
        return isReference() ? getRef().getName() : Objects.requireNonNullElse(name, "");
    }

    public boolean isExists() {
        return isReference() ? getRef().isExists() : exists;
    }

    /** Milliseconds since 1970, or {@link #UNKNOWN_DATETIME}. */
    public long getLastModified() {
        if (isReference()) {
            return getRef().getLastModified();
        }
        return isExists() ? Math.max(lastModified, UNKNOWN_DATETIME) : UNKNOWN_DATETIME;
    }

    public boolean isDirectory() {
        return isReference() ? getRef().isDirectory() : directory;
    }

    /** The length in bytes, or of a text in characters; 0 if the resource does not exist, or {@link #UNKNOWN_SIZE}. */
    public long getSize() {
        if (isReference()) {
            return getRef().getSize();
        }
        return isExists() ? Math.max(size, UNKNOWN_SIZE) : 0;
    }

    /** Opens the content. The caller closes the stream. */
    public InputStream getInputStream() throws IOException {
        if (isReference()) {
            return getRef().getInputStream();
        }
        throw new IOException(toLongString() + " has no content to read");
    }

    /** Opens a stream that replaces the content. The caller closes it. */
    public OutputStream getOutputStream() throws IOException {
        if (isReference()) {
            return getRef().getOutputStream();
        }
        throw new IOException(toLongString() + " cannot be written");
    }

    /** This resource in a role such as {@link FileProvider}, or null if it cannot play it. */
    public <T> @Nullable T as(Class<T> role) {
        if (isReference()) {
            return getRef().as(role);
        }
        return role.isInstance(this) ? role.cast(this) : null;
    }

    public <T> Optional<T> asOptional(Class<T> role) {
        return Optional.ofNullable(as(role));
    }

    /** The resource that {@code refid} names. */
    protected Resource getRef() {
        return getCheckedRef(Resource.class);
    }

    @Override
    public Iterator<Resource> iterator() {
        return isReference() ? getRef().iterator() : List.of(this).iterator();
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public boolean isFilesystemOnly() {
        return as(FileProvider.class) != null;
    }

    @Override
    public int compareTo(Resource other) {
        return isReference() ? getRef().compareTo(other) : toString().compareTo(other.toString());
    }

    /** Resources are equal if they have the same class and neither sorts before the other. */
    @Override
    @SuppressWarnings("EqualsGetClass") // a file and a string of the same text are different resources
    public boolean equals(@Nullable Object other) {
        if (isReference()) {
            return getRef().equals(other);
        }
        if (other instanceof Resource resource && resource.isReference()) {
            return equals(resource.getRef());
        }
        return other != null && other.getClass() == getClass() && compareTo((Resource) other) == 0;
    }

    @Override
    public int hashCode() {
        return isReference() ? getRef().hashCode() : toString().hashCode();
    }

    @Override
    public String toString() {
        if (isReference()) {
            return getRef().toString();
        }
        String shown = getName();
        return shown.isEmpty() ? "(anonymous)" : shown;
    }

    /** The kind of resource and its text in quotes, for messages. */
    public final String toLongString() {
        return isReference() ? getRef().toLongString() : getDataTypeName() + " \"" + this + '"';
    }
}
