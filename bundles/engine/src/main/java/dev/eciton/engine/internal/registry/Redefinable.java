package dev.eciton.engine.internal.registry;

import dev.eciton.api.library.Definition;

/** A definition that can tell whether another only repeats it, so that defining that one deserves no warning. */
public interface Redefinable {
    boolean isLike(Definition other);
}
