package dev.eciton.types.internal.archives;

import dev.eciton.api.BuildException;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.resources.WrappingResource;
import dev.eciton.types.resources.AppendableResource;
import dev.eciton.types.resources.Touchable;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The plain content of a compressed resource. */
public abstract class CompressedResource extends WrappingResource {
    private final String format;

    CompressedResource(String format) {
        this.format = format;
    }

    abstract InputStream decompress(InputStream in) throws IOException;

    abstract OutputStream compress(OutputStream out) throws IOException;

    @Override
    protected final Resource subject() {
        return wrapped("<" + getDataTypeName() + "> needs a nested resource");
    }

    @Override
    public final String getName() {
        return (isReference() ? getRef() : subject()).getName();
    }

    /** Reads the whole content to count it. */
    @Override
    public final long getSize() {
        if (!isExists()) {
            return 0;
        }
        try (InputStream in = getInputStream()) {
            return in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new BuildException("Cannot unpack " + getName() + ": " + e.getMessage(), e, getLocation());
        }
    }

    @Override
    public final InputStream getInputStream() throws IOException {
        if (isReference()) {
            return super.getInputStream();
        }
        InputStream in = new BufferedInputStream(subject().getInputStream());
        try {
            return decompress(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public final OutputStream getOutputStream() throws IOException {
        return isReference()
                ? super.getOutputStream()
                : compress(new BufferedOutputStream(subject().getOutputStream()));
    }

    @Override
    public final <T> @Nullable T as(Class<T> role) {
        if (isReference() || role.isInstance(this)) {
            return super.as(role);
        }
        if (role == AppendableResource.class) {
            AppendableResource target = subject().as(AppendableResource.class);
            return target == null
                    ? null
                    : role.cast((AppendableResource)
                            () -> compress(new BufferedOutputStream(target.getAppendOutputStream())));
        }
        return role == Touchable.class ? subject().as(role) : null;
    }

    @Override
    public final String toString() {
        return isReference() ? super.toString() : format + " compressed " + subject();
    }
}
