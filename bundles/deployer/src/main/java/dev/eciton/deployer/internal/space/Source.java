package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.JarIndex;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A jar or class folder within a generated bundle. Thread-safe. */
interface Source {
    /** Where the user has it. */
    Path origin();

    /** Where the bundle reads it, in the order of search. */
    List<Path> copies();

    /** A file or folder with the bundle's content, for code that opens it by name: the origin, if that will do. */
    Path onDisk();

    JarIndex index();

    /**
     * A {@code file:} or {@code jar:} URL for a resource.
     *
     * @param reopened whether the caller may open it again from its text, through the JVM's cache of jars
     */
    Optional<URL> find(String name, boolean reopened);

    /** Takes in what has changed at the origin, where that is to show, and says whether there was anything. */
    boolean follow();

    /** Like {@link #follow}, but quick for any size: in a big folder, it may miss a file that was rewritten in place. */
    boolean followNames();
}
