package dev.eciton.engine.internal.parse;

import dev.eciton.api.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The decoded text of a file, from which locations quote their lines. */
record SourceText(String name, String text) implements IntFunction<Optional<String>> {
    Location at(int line, int column) {
        return new Location(name, line, column, this);
    }

    /** The place of a character. */
    Location at(int offset) {
        List<String> lines = (text.substring(0, offset) + "^").lines().toList();
        return at(lines.size(), lines.get(lines.size() - 1).length());
    }

    @Override
    public Optional<String> apply(int line) {
        return text.lines().skip(line - 1L).findFirst().map(found -> found.replaceAll("[\\p{Cntrl}&&[^\t]]", "?"));
    }
}
