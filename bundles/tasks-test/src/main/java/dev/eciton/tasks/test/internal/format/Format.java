package dev.eciton.tasks.test.internal.format;

import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.types.io.FileReplacement;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** Writes a class's result. */
@FunctionalInterface
public interface Format {
    void write(ClassResult result, Writer out) throws IOException;

    /** Replaces a file by a report. A missing folder is made. */
    default void save(Project project, File file, Charset charset, ClassResult result) throws IOException {
        FileReplacement.write(project, file.toPath(), stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, charset));
            write(result, out);
            out.flush();
        });
    }
}
