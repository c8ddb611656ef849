package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.Escapes;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;

@Doc("Writes each character beyond ASCII as a Unicode escape.")
public final class EscapeUnicode extends ParameterFilter {
    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, Escapes::toAscii);
    }
}
