package dev.eciton.api.library;

import dev.eciton.api.Project;
import org.osgi.annotation.versioning.ConsumerType;

/** A definition whose instances the engine binds by introspection. */
@ConsumerType
public interface BeanDefinition extends Definition {
    /** Makes a bare instance of {@link #type()}, by its public constructor that takes nothing or the project. */
    default Object newInstance(Project project) {
        return project.getDefinitions().instantiate(type());
    }

    /**
     * Whether nothing shows that an instance exists until it runs. The engine then makes it only when it runs or has
     * an id, and gives it its attributes before its children. A build that never runs it never loads its class.
     */
    default boolean isDeferred() {
        return false;
    }
}
