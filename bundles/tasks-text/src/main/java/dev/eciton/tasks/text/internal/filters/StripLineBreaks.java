package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.tasks.text.internal.tokens.DeleteCharacters;
import java.io.Reader;

@Doc("Removes line breaks.")
public final class StripLineBreaks extends ParameterFilter {
    private String lineBreaks = "\r\n";

    @Doc("The characters to remove. Default CR and LF.")
    public void setLineBreaks(String lineBreaks) {
        this.lineBreaks = lineBreaks;
    }

    @Override
    void accept(String type, String name, String value) {
        if (name.equals("linebreaks")) {
            lineBreaks = value;
        }
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, line -> DeleteCharacters.without(line, lineBreaks));
    }
}
