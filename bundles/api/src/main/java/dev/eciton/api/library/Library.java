package dev.eciton.api.library;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that publishes many definitions. Between libraries, the higher {@code service.ranking} wins, and then the
 * higher bundle version. Thread-safe.
 */
@ConsumerType
public interface Library {
    /** The definitions of one name, in order of preference. This is asked often, and must load no class. */
    List<Definition> find(String namespace, String name);

    List<Definition> definitions();
}
