package dev.eciton.engine.internal.classes;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** The classes and resources of an existing loader. */
public final class LoaderClassSpace implements ClassSpace {
    /** Wires cannot tell these from a library's own packages: an embedding program has all of them in one loader. */
    private static final List<String> FRAMEWORK =
            List.of("org/osgi/", "org/apache/felix/", "org/apache/tools/ant/", "dev/eciton/api/", "dev/eciton/types/");

    private final Supplier<@Nullable ClassLoader> loader;
    private final Predicate<Class<?>> shown;
    private final Predicate<String> shownResources;

    public LoaderClassSpace(Supplier<@Nullable ClassLoader> loader) {
        this(loader, type -> true, name -> true);
    }

    private LoaderClassSpace(
            Supplier<@Nullable ClassLoader> loader, Predicate<Class<?>> shown, Predicate<String> shownResources) {
        this.loader = loader;
        this.shown = shown;
        this.shownResources = shownResources;
    }

    public static LoaderClassSpace of(Bundle bundle) {
        return new LoaderClassSpace(() -> {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            return wiring == null ? null : wiring.getClassLoader();
        });
    }

    /** This space with only some of its classes, and no resource. */
    public LoaderClassSpace showing(Predicate<Class<?>> classes) {
        return new LoaderClassSpace(loader, classes, name -> false);
    }

    /** This space without what a bundle imports of OSGi, and of what the space of {@code -lib} has already. */
    public LoaderClassSpace withoutFramework() {
        Predicate<String> visible = name -> FRAMEWORK.stream().noneMatch(name::startsWith);
        return new LoaderClassSpace(loader, type -> visible.test(type.getName().replace('.', '/')), visible);
    }

    @Override
    public ClassLoader getClassLoader() {
        return Objects.requireNonNullElse(loader.get(), ClassLoader.getPlatformClassLoader());
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(name, false, getClassLoader());
        if (!shown.test(type)) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }

    @Override
    public List<URL> getResources(String name) {
        try {
            return shownResources.test(name) ? Collections.list(getClassLoader().getResources(name)) : List.of();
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
