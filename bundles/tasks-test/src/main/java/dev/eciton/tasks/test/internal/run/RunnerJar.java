package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Build;
import dev.eciton.tasks.test.runner.Runner;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.state.Digest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The jar of the runner's classes, which is all that Eciton adds to the tests' class path. */
final class RunnerJar {
    private final byte[] bytes;

    private RunnerJar() {
        Bundle bundle = Objects.requireNonNull(FrameworkUtil.getBundle(RunnerJar.class));
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(jar)) {
            for (String name : new TreeSet<>(Collections.list(
                    bundle.getEntryPaths(Runner.class.getPackageName().replace('.', '/'))))) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                try (InputStream in = bundle.getEntry(name).openStream()) {
                    in.transferTo(out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the test runner from " + bundle, e);
        }
        bytes = jar.toByteArray();
    }

    /** The jar in the user folder, or where that cannot be written, in another folder. */
    static Path locate(Build build, Supplier<Path> otherwise) throws IOException {
        RunnerJar runner = build.getSharedState(RunnerJar.class, RunnerJar::new);
        Optional<Path> cache = build.getCacheDir();
        try {
            if (cache.isPresent()) {
                return runner.placeIn(cache.get().resolve("forks"));
            }
        } catch (IOException readOnly) {
            // The other folder will do for this task.
        }
        return runner.placeIn(otherwise.get());
    }

    private synchronized Path placeIn(Path folder) throws IOException {
        Path file = folder.resolve("runner-" + Digest.of(bytes).toString().substring(0, 16) + ".jar")
                .toAbsolutePath();
        if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
            FileReplacement.write(null, file, bytes);
        }
        return file;
    }
}
