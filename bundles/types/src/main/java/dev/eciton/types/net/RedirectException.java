package dev.eciton.types.net;

import java.io.IOException;

/** A redirect cannot be followed. Asking again would not help. */
public final class RedirectException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean hasLocation;

    RedirectException(String message, boolean hasLocation) {
        super(message);
        this.hasLocation = hasLocation;
    }

    /** False if the server has not said where to go, which makes its answer malformed. */
    public boolean hasLocation() {
        return hasLocation;
    }
}
