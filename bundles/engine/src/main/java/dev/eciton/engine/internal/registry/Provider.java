package dev.eciton.engine.internal.registry;

import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Library;
import java.util.List;
import org.osgi.framework.Bundle;

/** A service that supplies definitions, with what decides its rank. */
record Provider(Library library, Bundle bundle, int ranking, long serviceId, boolean bridged, boolean stock)
        implements Comparable<Provider> {
    String label() {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    Candidate candidate(Definition definition) {
        return new Candidate(definition, label(), ranking, bridged);
    }

    /** The better one first: by ranking, then a user's before a stock one, then by version, then the older service. */
    @Override
    public int compareTo(Provider other) {
        int order = Integer.compare(other.ranking, ranking);
        if (order == 0) {
            order = Boolean.compare(stock, other.stock);
        }
        if (order == 0) {
            order = other.bundle.getVersion().compareTo(bundle.getVersion());
        }
        return order != 0 ? order : Long.compare(serviceId, other.serviceId);
    }

    /** A library of one definition. */
    record Single(Definition definition) implements Library {
        @Override
        public List<Definition> find(String namespace, String name) {
            return definition.name().equals(name) && definition.namespace().equals(namespace)
                    ? definitions()
                    : List.of();
        }

        @Override
        public List<Definition> definitions() {
            return List.of(definition);
        }
    }
}
