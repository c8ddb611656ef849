package dev.eciton.api.library;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that publishes many definitions. Between libraries, the higher {@code service.ranking} wins, and then the
 * higher bundle version. Thread-safe.
 */
@ConsumerType
public interface Library {
    /**
     * The service property, with any value, that marks one of Eciton's own libraries. Such a library loses to a user's
     * of the same ranking, shows a build none of its dependencies, and has its tasks bound afresh for each run.
     */
    String STOCK = "eciton.stock";

    /** The definitions of one name, in order of preference. This is asked often, and must load no class. */
    List<Definition> find(String namespace, String name);

    List<Definition> definitions();
}
