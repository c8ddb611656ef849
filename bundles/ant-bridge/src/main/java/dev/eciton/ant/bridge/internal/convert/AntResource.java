package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.Resource;
import dev.eciton.types.resources.AppendableResource;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.Touchable;
import dev.eciton.types.resources.URLProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of Ant's resources, for Eciton's tasks. */
final class AntResource extends Resource implements Adapter {
    private final Converter converter;
    private final org.apache.tools.ant.types.Resource original;

    AntResource(Converter converter, org.apache.tools.ant.types.Resource original) {
        this.converter = converter;
        this.original = original;
        setProject(converter.eciton());
    }

    @Override
    public Object original() {
        return original;
    }

    @Override
    public String getName() {
        return converter.call(original, () -> Objects.requireNonNullElse(original.getName(), ""));
    }

    @Override
    public boolean isExists() {
        return converter.call(original, original::isExists);
    }

    @Override
    public long getLastModified() {
        return converter.call(original, original::getLastModified);
    }

    @Override
    public boolean isDirectory() {
        return converter.call(original, original::isDirectory);
    }

    @Override
    public long getSize() {
        return converter.call(original, original::getSize);
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return open(original::getInputStream);
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return open(original::getOutputStream);
    }

    private interface Opener<T> {
        T open() throws IOException;
    }

    private <T> T open(Opener<T> opener) throws IOException {
        try {
            return converter.call(original, () -> {
                try {
                    return opener.open();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public <T> @Nullable T as(Class<T> role) {
        Optional<?> found;
        if (role == FileProvider.class) {
            found = original.asOptional(org.apache.tools.ant.types.resources.FileProvider.class)
                    .<FileProvider>map(file -> file::getFile);
        } else if (role == URLProvider.class) {
            found = original.asOptional(org.apache.tools.ant.types.resources.URLProvider.class)
                    .<URLProvider>map(url -> url::getURL);
        } else if (role == Touchable.class) {
            found = original.asOptional(org.apache.tools.ant.types.resources.Touchable.class)
                    .<Touchable>map(file -> file::touch);
        } else if (role == AppendableResource.class) {
            found = original.asOptional(org.apache.tools.ant.types.resources.Appendable.class)
                    .<AppendableResource>map(file -> file::getAppendOutputStream);
        } else {
            return super.as(role);
        }
        return found.map(role::cast).orElse(null);
    }

    @Override
    protected String getDataTypeName() {
        return original.getClass().getSimpleName();
    }

    @Override
    public String toString() {
        return converter.call(original, original::toString);
    }
}
