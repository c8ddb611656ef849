package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.cache.Work;
import dev.eciton.tasks.java.internal.incremental.Compilation;
import dev.eciton.tasks.java.internal.incremental.IncrementalCompiler;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The run of a task that the output cache last asked about. Its sources are scanned only once. */
final class CachedRun {
    private @Nullable IncrementalCompiler compiler;
    private boolean pending;

    boolean describe(Compilation compilation, Work work) throws IOException {
        IncrementalCompiler next = new IncrementalCompiler(compilation);
        compiler = next;
        pending = true;
        return next.describe(work);
    }

    /** The run, if it is still to be carried out. The caller does that. */
    @Nullable
    IncrementalCompiler takePending() {
        IncrementalCompiler taken = pending ? compiler : null;
        pending = false;
        return taken;
    }

    IncrementalCompiler compiler() {
        return Objects.requireNonNull(compiler);
    }

    void restored(byte[] state) throws IOException {
        compiler().restored(state);
        pending = false;
        compiler = null;
    }
}
