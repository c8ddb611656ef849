package dev.eciton.cache.internal.store;

import dev.eciton.types.state.Digest;

/** Names some content by its hash and its number of bytes. */
public record Blob(Digest digest, long size) {
    public static Blob of(byte[] content) {
        return new Blob(Digest.of(content), content.length);
    }
}
