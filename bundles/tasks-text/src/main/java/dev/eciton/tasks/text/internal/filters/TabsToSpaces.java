package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;

@Doc("Replaces each tab with a fixed number of spaces.")
public final class TabsToSpaces extends ParameterFilter {
    private int tablength = 8;

    @Doc("Spaces for each tab. Default 8.")
    public void setTablength(int tablength) {
        this.tablength = tablength;
    }

    @Override
    void accept(String type, String name, String value) {
        if (name.equals("tablength")) {
            tablength = (int) number(name, value);
        }
    }

    @Override
    public Reader chain(Reader in) {
        String spaces = " ".repeat(Math.max(tablength, 1));
        return PieceReader.byLine(in, line -> line.replace("\t", spaces));
    }
}
