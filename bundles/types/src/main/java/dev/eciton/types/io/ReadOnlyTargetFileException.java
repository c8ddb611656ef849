package dev.eciton.types.io;

import java.io.IOException;
import java.nio.file.Path;

/** A file was not replaced because it is read-only. */
public final class ReadOnlyTargetFileException extends IOException {
    private static final long serialVersionUID = 1L;

    ReadOnlyTargetFileException(Path file) {
        super("can't write to read-only destination file " + file);
    }
}
