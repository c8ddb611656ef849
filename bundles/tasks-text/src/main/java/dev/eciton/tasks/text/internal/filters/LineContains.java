package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Keeps the lines that contain given strings.")
public final class LineContains extends ParameterFilter {
    private final List<String> strings = new ArrayList<>();
    private boolean negate;
    private boolean matchAny;

    @Doc("Keeps the other lines instead.")
    public void setNegate(boolean negate) {
        this.negate = negate;
    }

    @Doc("One of the strings is enough.")
    public void setMatchAny(boolean matchAny) {
        this.matchAny = matchAny;
    }

    @Doc("A string to look for.")
    public void addConfiguredContains(Contains contains) {
        if (contains.value == null) {
            throw new BuildException("<contains> needs the attribute \"value\"");
        }
        strings.add(contains.value);
    }

    @Override
    void accept(String type, String name, String value) {
        switch (type) {
            case "contains" -> strings.add(value);
            case "negate" -> negate = Project.toBoolean(value);
            case "matchAny" -> matchAny = Project.toBoolean(value);
            default -> super.accept(type, name, value);
        }
    }

    @Override
    public Reader chain(Reader in) {
        return PieceReader.byLine(in, line -> matches(line) != negate ? line : null);
    }

    private boolean matches(String line) {
        for (String string : strings) {
            if (line.contains(string) == matchAny) {
                return matchAny;
            }
        }
        return !matchAny || strings.isEmpty();
    }

    @Doc("A string to look for.")
    public static final class Contains {
        private @Nullable String value;

        @Doc("The string.")
        public void setValue(String value) {
            this.value = value;
        }
    }
}
