package dev.eciton.types.internal.modified;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Works out the value that a resource is remembered by. Its setters take the {@code algorithm.} parameters. */
public final class Fingerprint {
    private final String kind;
    private @Nullable String algorithm;
    private @Nullable String provider;

    Fingerprint(String kind) {
        this.kind = kind;
    }

    @Doc("The name of the digest or the checksum.")
    public void setAlgorithm(String algorithm) {
        this.algorithm = algorithm;
    }

    @Doc("The provider of the digest.")
    public void setProvider(String provider) {
        this.provider = provider;
    }

    String of(Resource resource) throws IOException {
        if (kind.equals("lastmodified")) {
            return Long.toString(resource.getLastModified());
        }
        try (InputStream in = resource.getInputStream()) {
            return switch (kind) {
                case "hashvalue" ->
                    Integer.toString(new String(in.readAllBytes(), Charset.defaultCharset()).hashCode());
                case "checksum" -> checksum(in);
                default -> digest(in);
            };
        }
    }

    private String checksum(InputStream in) throws IOException {
        Checksum sum = switch (Objects.requireNonNullElse(algorithm, "CRC").toUpperCase(Locale.ROOT)) {
            case "CRC" -> new CRC32();
            case "ADLER" -> new Adler32();
            default -> throw new BuildException("There is no checksum " + algorithm + "; use CRC or ADLER");
        };
        new CheckedInputStream(in, sum).transferTo(OutputStream.nullOutputStream());
        return Long.toString(sum.getValue());
    }

    private String digest(InputStream in) throws IOException {
        String name = Objects.requireNonNullElse(algorithm, "MD5");
        try {
            boolean anyProvider = provider == null || provider.isEmpty() || provider.equals("null");
            MessageDigest digest =
                    anyProvider ? MessageDigest.getInstance(name) : MessageDigest.getInstance(name, provider);
            in.transferTo(new java.security.DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (java.security.GeneralSecurityException e) {
            throw new BuildException("Cannot use the digest " + name + ": " + e.getMessage(), e);
        }
    }
}
