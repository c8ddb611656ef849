package dev.eciton.cache.internal.key;

import java.io.IOException;

/** Says why a result is not cached. */
public final class NotStorableException extends IOException {
    private static final long serialVersionUID = 1L;

    public NotStorableException(String reason) {
        super(reason);
    }
}
