package dev.eciton.types.resources;

import dev.eciton.types.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A resource under another name. It is no {@link FileProvider}, since its name is not its file's. */
public final class MappedResource extends Resource {
    private final Resource resource;

    public MappedResource(Resource resource, String name) {
        super(name);
        this.resource = resource;
    }

    /** The resource under its own name. */
    public Resource getResource() {
        return resource;
    }

    @Override
    public boolean isExists() {
        return resource.isExists();
    }

    @Override
    public long getLastModified() {
        return resource.getLastModified();
    }

    @Override
    public boolean isDirectory() {
        return resource.isDirectory();
    }

    @Override
    public long getSize() {
        return resource.getSize();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return resource.getInputStream();
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return resource.getOutputStream();
    }

    @Override
    public <T> @Nullable T as(Class<T> role) {
        return FileProvider.class.isAssignableFrom(role) ? null : resource.as(role);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MappedResource that
                && getName().equals(that.getName())
                && resource.equals(that.resource);
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    @Override
    public String toString() {
        return getName();
    }
}
