package dev.eciton.types.state;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A SHA-256 hash. Immutable. */
public final class Digest {
    private static final int LENGTH = 32;

    private final byte[] bytes;

    private Digest(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Digest of(byte[] content) {
        return new Digest(algorithm().digest(content));
    }

    public static Digest of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The hash of the rest of a stream, which stays open. */
    public static Digest of(InputStream content) throws IOException {
        MessageDigest hash = algorithm();
        byte[] buffer = new byte[16 * 1024];
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            hash.update(buffer, 0, count);
        }
        return new Digest(hash.digest());
    }

    /**
     * Reads what {@link #toString} gives.
     *
     * @throws IllegalArgumentException if the text is not 64 hexadecimal digits
     */
    public static Digest parse(String hex) {
        if (hex.length() != 2 * LENGTH) {
            throw new IllegalArgumentException("Not a SHA-256 hash: " + hex);
        }
        return new Digest(HexFormat.of().parseHex(hex));
    }

    public static Digest readFrom(DataInput in) throws IOException {
        byte[] bytes = new byte[LENGTH];
        in.readFully(bytes);
        return new Digest(bytes);
    }

    /** Starts the hash of a series of values. */
    public static Builder builder() {
        return new Builder();
    }

    public void writeTo(DataOutput out) throws IOException {
        out.write(bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Digest digest && Arrays.equals(bytes, digest.bytes);
    }

    @Override
    public int hashCode() {
        return ByteBuffer.wrap(bytes).getInt();
    }

    /** The 64 hexadecimal digits, in lower case. */
    @Override
    public String toString() {
        return HexFormat.of().formatHex(bytes);
    }

    private static MessageDigest algorithm() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** Hashes values with their lengths, so that "ab", "c" differs from "a", "bc". Not thread-safe. */
    public static final class Builder {
        private final MessageDigest hash = algorithm();

        private Builder() {}

        public Builder add(long number) {
            hash.update(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
            return this;
        }

        public Builder add(byte[] content) {
            add(content.length).hash.update(content);
            return this;
        }

        public Builder add(@Nullable String text) {
            return text == null ? add(-1) : add(text.getBytes(StandardCharsets.UTF_8));
        }

        public Builder add(Digest digest) {
            return add(digest.bytes);
        }

        public Digest build() {
            return new Digest(hash.digest());
        }
    }
}
