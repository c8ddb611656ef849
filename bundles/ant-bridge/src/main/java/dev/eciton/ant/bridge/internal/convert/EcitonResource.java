package dev.eciton.ant.bridge.internal.convert;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.resources.Appendable;
import org.apache.tools.ant.types.resources.FileProvider;
import org.apache.tools.ant.types.resources.Touchable;
import org.apache.tools.ant.types.resources.URLProvider;
import org.jspecify.annotations.Nullable;

/** One of Eciton's resources, for Ant's tasks. */
final class EcitonResource extends Resource implements Adapter {
    private final dev.eciton.types.Resource original;

    EcitonResource(Converter converter, dev.eciton.types.Resource original) {
        this.original = original;
        setProject(converter.ant());
    }

    @Override
    public Object original() {
        return original;
    }

    @Override
    public String getName() {
        return Exceptions.callEciton(original::getName);
    }

    @Override
    public boolean isExists() {
        return Exceptions.callEciton(original::isExists);
    }

    @Override
    public long getLastModified() {
        return Exceptions.callEciton(original::getLastModified);
    }

    @Override
    public boolean isDirectory() {
        return Exceptions.callEciton(original::isDirectory);
    }

    @Override
    public long getSize() {
        return Exceptions.callEciton(original::getSize);
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return original.getInputStream();
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return original.getOutputStream();
    }

    @Override
    public <T> @Nullable T as(Class<T> role) {
        Optional<?> found;
        if (role == FileProvider.class) {
            found = original.asOptional(dev.eciton.types.resources.FileProvider.class)
                    .<FileProvider>map(file -> file::getFile);
        } else if (role == URLProvider.class) {
            found = original.asOptional(dev.eciton.types.resources.URLProvider.class)
                    .<URLProvider>map(url -> url::getURL);
        } else if (role == Touchable.class) {
            found = original.asOptional(dev.eciton.types.resources.Touchable.class)
                    .<Touchable>map(file -> file::touch);
        } else if (role == Appendable.class) {
            found = original.asOptional(dev.eciton.types.resources.AppendableResource.class)
                    .<Appendable>map(file -> file::getAppendOutputStream);
        } else {
            return super.as(role);
        }
        return found.map(role::cast).orElse(null);
    }

    @Override
    public boolean isFilesystemOnly() {
        return Exceptions.callEciton(original::isFilesystemOnly);
    }

    @Override
    public String toString() {
        return Exceptions.callEciton(original::toString);
    }
}
