package dev.eciton.cache.internal.store;

import java.io.IOException;

/** Content does not have the hash or the size that it goes by. */
public final class WrongContentException extends IOException {
    private static final long serialVersionUID = 1L;

    public WrongContentException(Blob blob) {
        super("the content of " + blob.digest() + " does not match its hash");
    }
}
