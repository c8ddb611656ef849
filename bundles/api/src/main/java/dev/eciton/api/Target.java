package dev.eciton.api;

import dev.eciton.api.library.Element;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A named list of tasks. The target that holds a file's top-level tasks has the empty name. */
@ProviderType
public interface Target {
    String getName();

    Project getProject();

    Location getLocation();

    @Nullable
    String getDescription();

    /** The names of the targets that run first, in order, with those that extend this one at the end. */
    List<String> getDependencyNames();

    /** As {@link #getDependencyNames()}, in Ant's form. */
    default Enumeration<String> getDependencies() {
        return Collections.enumeration(getDependencyNames());
    }

    /** The {@code if} attribute, not expanded. */
    @Nullable
    String getIf();

    /** The {@code unless} attribute, not expanded. */
    @Nullable
    String getUnless();

    boolean isExtensionPoint();

    /** The elements inside it, as written. */
    List<Element> getElements();

    /** Adds a dependency after the others. */
    void addDependency(String name);

    /** Adds work that runs after its elements. */
    void addTask(Runnable work);

    /** Runs this target alone, without its dependencies, and sends its events. */
    void performTasks();
}
