package dev.eciton.tasks.java.internal.classfile;

import dev.eciton.api.Build;
import dev.eciton.types.state.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The APIs of class files by their content, for all builds of an engine. Thread-safe. */
public final class ClassApis {
    private static final int MOST_CLASSES = 20_000;

    private final SoftCache<Digest, ClassApi> known = new SoftCache<>(MOST_CLASSES);

    public static ClassApis of(Build build) {
        return build.getSharedState(ClassApis.class, ClassApis::new);
    }

    /** The API of a file, which is read only if no file with that hash has been. */
    public ClassApi get(Digest content, Path file) throws IOException {
        ClassApi api = known.get(content);
        if (api != null) {
            return api;
        }
        byte[] bytes = Files.readAllBytes(file);
        return get(Digest.of(bytes), bytes);
    }

    public ClassApi get(Digest content, byte[] bytes) {
        ClassApi api = known.get(content);
        return api != null ? api : known.put(content, ClassApi.of(bytes));
    }
}
