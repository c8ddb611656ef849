package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.filters.StringFilter;
import dev.eciton.types.filters.StringTokenizer;
import java.io.Reader;

@Doc("Removes given characters.")
public final class DeleteCharacters extends ProjectComponent implements ChainableReader, StringFilter {
    private String chars = "";

    @Doc("The characters, with backslash escapes.")
    public void setChars(String chars) {
        this.chars = StringTokenizer.resolveBackSlash(chars);
    }

    @Override
    public String filter(String token) {
        return without(token, chars);
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, this::filter);
    }

    public static String without(String text, String characters) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) < 0) {
                out.append(text.charAt(i));
            }
        }
        return out.toString();
    }
}
