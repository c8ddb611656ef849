package dev.eciton.engine.internal.introspect;

import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import java.util.List;
import java.util.Set;

/** Reads the annotation {@link Traits}. */
public final class DeclaredTraits {
    private DeclaredTraits() {}

    public static Set<Trait> of(Class<?> type) {
        Traits declared = type.getDeclaredAnnotation(Traits.class);
        return declared == null ? Set.of() : Set.copyOf(List.of(declared.value()));
    }
}
