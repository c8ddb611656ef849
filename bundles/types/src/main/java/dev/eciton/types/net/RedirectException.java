package dev.eciton.types.net;

import java.io.IOException;

/** A redirect cannot be followed. Asking again would not help. */
public final class RedirectException extends IOException {
    private static final long serialVersionUID = 1L;

    RedirectException(String message) {
        super(message);
    }
}
