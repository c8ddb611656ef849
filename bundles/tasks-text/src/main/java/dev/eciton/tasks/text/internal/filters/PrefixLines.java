package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;

@Doc("Puts a text before each line.")
public final class PrefixLines extends ParameterFilter {
    private String prefix = "";

    @Doc("The text.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Override
    void accept(String type, String name, String value) {
        if (name.equals("prefix")) {
            prefix = value;
        }
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, prefix::concat);
    }
}
