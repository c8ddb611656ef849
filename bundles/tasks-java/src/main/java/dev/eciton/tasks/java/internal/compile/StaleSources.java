package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.incremental.Compilation;
import dev.eciton.tasks.java.internal.incremental.EmptyPackageInfo;
import dev.eciton.tasks.java.internal.incremental.Outcome;
import dev.eciton.tasks.java.internal.incremental.Source;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ant's rule, for {@code --timestamps}: compiles the sources whose class file is missing or older. */
final class StaleSources {
    private StaleSources() {}

    static Outcome compile(Compilation compilation) throws IOException {
        Task task = compilation.task();
        FileAccess files = FileAccess.of(task.getProject());
        Map<String, Source> stale = new LinkedHashMap<>();
        for (Source source : compilation.sources()) {
            long classTime = time(source.classFile(), files);
            if (classTime == 0 || time(source.file(), files) > classTime + FileUtils.DEFAULT_GRANULARITY) {
                stale.putIfAbsent(source.file(), source);
                explain(
                        task,
                        new File(source.file()).getName()
                                + (classTime == 0 ? ": has no class file" : ": is newer than its class file"));
            }
        }
        if (stale.isEmpty()) {
            explain(task, "nothing to compile: no source is newer than its class file");
            return Outcome.UP_TO_DATE;
        }
        List<String> names = List.copyOf(stale.keySet());
        task.getProject().getBuild().getRecorder().incomplete("does not follow its compiler with --timestamps");
        compilation.compiler().announce(names);
        boolean compiled = compilation.compiler().compile(names, null);
        Bulk.checkInterrupted();
        for (Source source : stale.values()) {
            files.read(Path.of(source.file()));
            Path classFile = files.written(Path.of(source.classFile()));
            // Without a class file, such a source would always look stale.
            if (compiled
                    && compilation.fillsPackageInfo()
                    && source.isPackageInfo()
                    && time(source.classFile(), files) < Math.max(1, time(source.file(), files))) {
                EmptyPackageInfo.announce(task, source);
                FileReplacement.write(task.getProject(), classFile, EmptyPackageInfo.of(source));
            }
        }
        return compiled ? Outcome.UPDATED : Outcome.FAILED;
    }

    private static long time(String file, FileAccess files) {
        return files.probed(Path.of(file)).toFile().lastModified();
    }

    private static void explain(Task task, String reason) {
        task.getProject().getBuild().getRecorder().explain(reason);
    }
}
