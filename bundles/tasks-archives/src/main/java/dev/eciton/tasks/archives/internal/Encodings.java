package dev.eciton.tasks.archives.internal;

import dev.eciton.types.io.FileUtils;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The encodings of names and manifests. */
public final class Encodings {
    private Encodings() {}

    /** The encoding of a name, or for null the platform's. UTF-8 stands in for ASCII, which would lose characters. */
    public static Charset of(@Nullable String name) {
        Charset charset = FileUtils.charset(name);
        return name == null && charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
