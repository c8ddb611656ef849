package dev.eciton.embed;

import dev.eciton.api.BuildException;
import dev.eciton.embed.internal.HandlerProvider;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.ContentHandlerFactory;
import java.net.URLStreamHandlerFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A framework that the distribution's own launcher has started. The two share only types of the JDK's. */
final class Container implements AutoCloseable {
    private static final String ENTRY = "dev.eciton.launcher.framework.Embedded";

    private final LauncherLoader loader;
    private final Object entry;
    private final Runnable endHandlers;

    Container(Path distribution, @Nullable Path userHome, List<Path> bundles) {
        loader = LauncherLoader.of(distribution);
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        // The framework's threads inherit this, and must not find the program's service providers through it.
        thread.setContextClassLoader(loader);
        try {
            entry = loader.loadClass(ENTRY)
                    .getConstructor(File.class, File.class, List.class)
                    .newInstance(
                            distribution.toFile(),
                            userHome == null ? null : userHome.toFile(),
                            bundles.stream().map(Path::toFile).toList());
        } catch (InvocationTargetException e) {
            release(loader);
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new BuildException("Cannot start Eciton: " + cause.getMessage(), cause);
        } catch (ReflectiveOperationException e) {
            release(loader);
            throw new BuildException("The launcher in " + distribution + " is damaged, or of another version", e);
        } finally {
            thread.setContextClassLoader(context);
        }
        endHandlers =
                HandlerProvider.serve(service(URLStreamHandlerFactory.class), service(ContentHandlerFactory.class));
    }

    <T> T service(Class<T> type) {
        @SuppressWarnings("unchecked") // the entry class fixes the type arguments
        Object service = ((Function<String, @Nullable Object>) entry).apply(type.getName());
        if (service == null) {
            throw new BuildException("Cannot start Eciton: there is no " + type.getSimpleName() + " service")
                    .withHint("A bundle of the distribution is missing; -Dfelix.log.level=2 tells more.");
        }
        return type.cast(service);
    }

    @Override
    public void close() {
        endHandlers.run();
        boolean interrupted = Thread.interrupted();
        try {
            release((Closeable) entry);
        } finally {
            release(loader);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void release(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            throw new BuildException("Cannot close Eciton: " + e.getMessage(), e);
        }
    }
}
