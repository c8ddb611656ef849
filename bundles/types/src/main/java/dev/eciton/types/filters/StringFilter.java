package dev.eciton.types.filters;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A filter of single tokens. Any defined type that implements it works inside {@code <tokenfilter>}. */
@ConsumerType
@FunctionalInterface
public interface StringFilter {
    /** What becomes of a token, or null to drop it with its delimiter. */
    @Nullable
    String filter(String token);

    /** A filter with the same settings that has seen no token. It is asked for once for each text. */
    default StringFilter fresh() {
        return this;
    }
}
