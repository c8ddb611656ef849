package dev.eciton.engine.internal.registry;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The classes and resources of an existing loader whose names start with a prefix. */
public record LoaderClassSpace(Supplier<@Nullable ClassLoader> loader, String prefix) implements ClassSpace {
    static LoaderClassSpace of(Bundle bundle, String prefix) {
        return new LoaderClassSpace(
                () -> {
                    BundleWiring wiring = bundle.adapt(BundleWiring.class);
                    return wiring == null ? null : wiring.getClassLoader();
                },
                prefix);
    }

    @Override
    public ClassLoader getClassLoader() {
        return Objects.requireNonNullElse(loader.get(), ClassLoader.getPlatformClassLoader());
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        if (!name.startsWith(prefix)) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name, false, getClassLoader());
    }

    @Override
    public List<URL> getResources(String name) {
        try {
            return name.startsWith(prefix.replace('.', '/'))
                    ? Collections.list(getClassLoader().getResources(name))
                    : List.of();
        } catch (IOException e) {
            throw new BuildException("Cannot look for the resource " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    public List<Path> getSources() {
        return List.of();
    }

    @Override
    public void close() {
        // The loader is not this object's to end.
    }
}
