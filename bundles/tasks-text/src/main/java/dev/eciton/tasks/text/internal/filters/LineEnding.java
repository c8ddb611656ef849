package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.EnumeratedAttribute;
import org.jspecify.annotations.Nullable;

/** The values of an {@code eol} attribute. */
public final class LineEnding extends EnumeratedAttribute {
    @Override
    public String[] getValues() {
        return new String[] {"asis", "cr", "lf", "crlf", "mac", "unix", "dos"};
    }

    /** The line break, or null to leave those that there are. */
    public @Nullable String characters() {
        return switch (toString()) {
            case "cr", "mac" -> "\r";
            case "lf", "unix" -> "\n";
            case "crlf", "dos" -> "\r\n";
            default -> null;
        };
    }
}
