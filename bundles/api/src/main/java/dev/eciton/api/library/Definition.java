package dev.eciton.api.library;

import dev.eciton.api.BuildException;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What an element's name stands for: a {@link BeanDefinition} or an {@link ElementDefinition}. Thread-safe. Publish
 * it in a {@link Library}, or as a service of this interface.
 */
@ConsumerType
public interface Definition {
    /** The XML namespace, or the empty string for that of the stock tasks. */
    String namespace();

    String name();

    Kind kind();

    /**
     * The class behind the element, loaded on first use.
     *
     * @throws BuildException if it cannot be loaded
     */
    Class<?> type();

    /** What it declares about its class. This is asked often, and must load no class. */
    default Set<Trait> traits() {
        return Set.of();
    }
}
