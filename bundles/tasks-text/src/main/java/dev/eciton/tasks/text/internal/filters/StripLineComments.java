package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Removes the lines that start with a comment sign.")
public final class StripLineComments extends ParameterFilter {
    private final List<String> signs = new ArrayList<>();

    @Doc("A comment sign.")
    public void addConfiguredComment(Comment comment) {
        if (comment.value == null) {
            throw new BuildException("<comment> needs the attribute \"value\" or text");
        }
        signs.add(comment.value);
    }

    @Override
    void accept(String type, String name, String value) {
        if (type.equals("comment")) {
            signs.add(value);
        }
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, line -> {
            for (String sign : signs) {
                if (line.startsWith(sign)) {
                    return null;
                }
            }
            return line;
        });
    }

    @Doc("A comment sign.")
    public static final class Comment {
        private @Nullable String value;

        @Doc("The sign.")
        public void setValue(String value) {
            this.value = value;
        }

        @Doc("The sign.")
        public void addText(String text) {
            if (value != null) {
                throw new BuildException("<comment> takes either the attribute \"value\" or text, not both");
            }
            value = text;
        }
    }
}
