package dev.eciton.tasks.files.internal.delete;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Deletes single entries for a task, and deals with failures as it says. Thread-safe. */
public final class Removal {
    private static final long RETRY_DELAY_MILLIS = 10;

    private final Task task;
    private final FileAccess files;
    private final boolean failOnError;
    private final boolean collectGarbage;
    private final boolean retryAtEnd;
    private final int failureLevel;

    public Removal(Task task, boolean failOnError, boolean collectGarbage) {
        this(task, failOnError, collectGarbage, false, Project.MSG_WARN);
    }

    Removal(Task task, boolean failOnError, boolean collectGarbage, boolean retryAtEnd, int failureLevel) {
        this.task = task;
        this.files = FileAccess.of(task.getProject());
        this.failOnError = failOnError;
        this.collectGarbage = collectGarbage;
        this.retryAtEnd = retryAtEnd;
        this.failureLevel = failureLevel;
    }

    /** Whether a folder, or the one that a link leads to, holds nothing. */
    public boolean isEmptyFolder(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(files.listed(folder))) {
            return !entries.iterator().hasNext();
        } catch (IOException | DirectoryIteratorException e) {
            return false;
        }
    }

    /** Deletes a file, a link or an empty folder, if it is there. */
    public void delete(Path path) {
        files.deleted(path);
        // This spares the look that NIO takes first. A name that the locale cannot spell needs NIO.
        if (path.toString().indexOf('\uFFFD') < 0 && path.toFile().delete()) {
            return;
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            retry(path);
        }
    }

    /** A virus scanner, or a stream that nobody closed, may hold a file for a moment. */
    private void retry(Path path) {
        if (collectGarbage) {
            System.gc();
        }
        try {
            Thread.sleep(RETRY_DELAY_MILLIS);
            Files.deleteIfExists(path);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Bulk.checkInterrupted();
        } catch (IOException e) {
            if (retryAtEnd) {
                task.log(
                        path + " cannot be deleted now. It is tried again when the build ends.",
                        Math.max(failureLevel, Project.MSG_INFO));
                task.getProject()
                        .getBuild()
                        .getState(
                                Leftovers.class,
                                () -> new Leftovers(task.getProject().getBuild()))
                        .paths
                        .add(path.toFile());
            } else {
                fail(new BuildException("Cannot delete " + Words.reason(e), e));
            }
        }
    }

    /** Stops the build, or logs. */
    void fail(BuildException problem) {
        if (failOnError) {
            throw problem;
        }
        task.log(String.valueOf(problem.getMessage()), failureLevel);
    }

    /** What is to be tried again when the build ends, children before their folders. */
    private static final class Leftovers {
        private final Queue<File> paths = new ConcurrentLinkedQueue<>();

        Leftovers(Build build) {
            build.onClose(() -> paths.forEach(File::delete));
        }
    }
}
