package dev.eciton.api.library;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that runs classes written for another API than Eciton's. A build that asks for no bridge sees neither it
 * nor the libraries of its bundle. Thread-safe.
 */
@ConsumerType
public interface Bridge {
    /** Built-in properties for every project. This is asked in each build, and must be cheap. */
    Map<String, String> properties();

    /** The jars that source written for the other API is compiled against. */
    List<Path> classPath();

    /** The other API's own classes and resources, for a definition that names no class path. */
    ClassLoader classLoader();

    /** Makes the definition for a class, or gives nothing if the class is not written for the other API. */
    Optional<Definition> define(Request request, Project project);

    /** Makes an instance of a class that plays a role of Eciton's API, or gives nothing if it cannot. */
    <T> Optional<T> instantiate(Class<?> type, Class<T> role, Project project);

    /** Gives an object its project, if it is written for the other API and takes one. */
    void introduce(Object bean, Project project);

    /**
     * What a {@code taskdef}, {@code typedef} or {@code componentdef} asks for.
     *
     * @param classes where the class was found
     * @param adapter the class name in the {@code adapter} attribute
     * @param adaptTo the class name in the {@code adaptto} attribute
     */
    record Request(
            String namespace,
            String name,
            Kind kind,
            Class<?> type,
            ClassSpace classes,
            @Nullable String adapter,
            @Nullable String adaptTo) {}
}
