package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.Lines;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;

@Doc("Puts a text at the end of each line.")
public final class SuffixLines extends ParameterFilter {
    private String suffix = "";

    @Doc("The text.")
    public void setSuffix(String suffix) {
        this.suffix = suffix;
    }

    @Override
    void accept(String type, String name, String value) {
        if (name.equals("suffix")) {
            suffix = value;
        }
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(
                in,
                line -> new StringBuilder(line)
                        .insert(Lines.endOfText(line), suffix)
                        .toString());
    }
}
