package dev.eciton.tasks.process;

import dev.eciton.types.io.FileAccess;
import java.io.Closeable;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files that take a program's output. Each is opened at its first byte and written in place, so that a program
 * that does not start leaves it alone, and others can follow it while it grows.
 */
final class OutputFiles implements Closeable {
    private final FileAccess access;
    private final boolean append;
    private final Map<File, LazyFile> files = new LinkedHashMap<>();

    OutputFiles(FileAccess access, boolean append) {
        this.access = access;
        this.append = append;
    }

    /** The one stream to a file. Closing it does nothing. */
    OutputStream streamTo(File file) {
        return files.computeIfAbsent(file, LazyFile::new);
    }

    /** Opens the files that got no output too. */
    void createAll() throws IOException {
        for (LazyFile file : files.values()) {
            file.open();
        }
    }

    @Override
    public void close() throws IOException {
        for (LazyFile file : files.values()) {
            file.finish();
        }
    }

    private final class LazyFile extends OutputStream {
        private final File file;
        private @Nullable OutputStream stream;
        private boolean finished;

        LazyFile(File file) {
            this.file = file;
        }

        synchronized OutputStream open() throws IOException {
            if (finished) {
                throw new IOException(file + " is closed");
            }
            if (stream == null) {
                File folder = file.getParentFile();
                if (folder != null) {
                    access.createDirectories(folder.toPath());
                }
                stream = new FileOutputStream(access.written(file.toPath()).toFile(), append);
            }
            return stream;
        }

        synchronized void finish() throws IOException {
            finished = true;
            if (stream != null) {
                stream.close();
            }
        }

        @Override
        public void write(int b) throws IOException {
            open().write(b);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (length > 0) {
                open().write(bytes, offset, length);
            }
        }
    }
}
