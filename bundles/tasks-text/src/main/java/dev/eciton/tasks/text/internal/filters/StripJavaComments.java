package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;

@Doc("Removes Java comments. As in Ant, a quotation mark between apostrophes starts a string.")
public final class StripJavaComments extends ParameterFilter {
    @Override
    public Reader chain(Reader in) {
        JavaSyntax syntax = new JavaSyntax(JavaSyntax.Dialect.ESCAPES);
        return PieceReader.byLine(in, line -> {
            JavaSyntax.Part[] parts = syntax.classify(line);
            StringBuilder out = new StringBuilder(line.length());
            for (int i = 0; i < parts.length; i++) {
                if (parts[i] != JavaSyntax.Part.COMMENT) {
                    out.append(line.charAt(i));
                }
            }
            return out.toString();
        });
    }
}
