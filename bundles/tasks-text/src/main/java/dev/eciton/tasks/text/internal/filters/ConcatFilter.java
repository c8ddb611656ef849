package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.Lines;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.TextCodec;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Puts a file's content before or after the text.")
public final class ConcatFilter extends ParameterFilter {
    private @Nullable File prepend;
    private @Nullable File append;

    @Doc("The file to put before.")
    public void setPrepend(File prepend) {
        this.prepend = prepend;
    }

    @Doc("The file to put after.")
    public void setAppend(File append) {
        this.append = append;
    }

    @Override
    void accept(String type, String name, String value) {
        if (name.equals("prepend")) {
            prepend = getProject().resolveFile(value);
        } else if (name.equals("append")) {
            append = getProject().resolveFile(value);
        }
    }

    @Override
    public Reader chain(Reader in) {
        Lines lines = new Lines(in);
        Deque<String> before = new ArrayDeque<>(List.of(read(prepend)));
        Deque<String> after = new ArrayDeque<>(List.of(read(append)));
        return new PieceReader(in, () -> {
            String piece = before.isEmpty() ? lines.next() : before.poll();
            return piece == null ? after.poll() : piece;
        });
    }

    private String read(@Nullable File file) {
        if (file == null) {
            return "";
        }

        try (Reader in =
                TextCodec.of(null, null).reader(FileAccess.of(getProject()).open(file.toPath()))) {
            return PieceReader.readAll(in);
        } catch (IOException e) {
            throw new BuildException("<concatfilter> cannot read " + file + ": " + e, e, getLocation());
        }
    }
}
