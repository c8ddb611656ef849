package dev.eciton.deployer.internal.space;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import org.jspecify.annotations.Nullable;

/** A jar or class folder of a bundle. Thread-safe. */
interface Source extends AutoCloseable {
    /** Where the user has it. */
    Path origin();

    /** A file or folder with the bundle's content, for code that opens it by name: the origin, if that will do. */
    Path onDisk();

    /** A file's content, or null if there is no such file. */
    byte @Nullable [] read(String name) throws IOException;

    /**
     * A {@code file:} or {@code jar:} URL for a resource.
     *
     * @param reopened whether the caller may open it again from its text, through the JVM's cache of jars
     */
    Optional<URL> find(String name, boolean reopened);

    /** What the manifest says of a package. */
    @Nullable
    String packageAttribute(String packageName, Attributes.Name header);

    /** Whether every question that it has answered would still get the same answer. */
    boolean isCurrent();

    /** Closes what it holds open. It still answers, for code that runs after its build, as a shutdown hook does. */
    @Override
    void close();
}
