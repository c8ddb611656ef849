package dev.eciton.api;

import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** The classes and resources of one or more bundles. */
@ProviderType
public interface ClassSpace extends AutoCloseable {
    /** The loader of the first bundle, to serve as a thread's context class loader. */
    ClassLoader getClassLoader();

    /** Loads a class without initialising it. */
    Class<?> loadClass(String name) throws ClassNotFoundException;

    /** All resources of a name, nearest first. A resource of a class path has a {@code file:} or {@code jar:} URL. */
    List<URL> getResources(String name);

    /** The jars and folders that are searched, for messages. */
    List<Path> getSources();

    /** The space of the same class path in which its own classes come before those of {@code -lib}. */
    default ClassSpace ownClassesFirst() {
        return this;
    }

    /**
     * The space of the same class path in which to define a class, or a list of classes. As in Ant, what is defined
     * again is loaded again, so that its static fields start afresh. Code that uses Eciton's API is loaded once.
     *
     * @param name the name of the class or of the list
     */
    default ClassSpace forDefining(String name) {
        return this;
    }

    /**
     * The names that its own class path has been searched for so far, found or not, with {@code a/B.class} for a class.
     * Nothing if it does not know.
     */
    default Optional<Set<String>> getLookups() {
        return Optional.empty();
    }

    /** Gives up an isolated space. On any other it does nothing. */
    @Override
    void close();
}
