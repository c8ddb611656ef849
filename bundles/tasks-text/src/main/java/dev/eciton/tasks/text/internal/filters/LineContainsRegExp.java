package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.PieceReader;
import dev.eciton.types.RegularExpression;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

@Doc("Keeps the lines that match regular expressions.")
public final class LineContainsRegExp extends ParameterFilter {
    private final List<RegularExpression> expressions = new ArrayList<>();
    private boolean negate;
    private boolean caseSensitive = true;

    @Doc("Keeps the other lines instead.")
    public void setNegate(boolean negate) {
        this.negate = negate;
    }

    @Doc("Whether letter case counts. Default true.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    @Doc("An expression that a line must match.")
    public void setRegexp(String pattern) {
        RegularExpression expression = new RegularExpression();
        expression.setPattern(pattern);
        expressions.add(expression);
    }

    @Doc("An expression that a line must match.")
    public void addConfiguredRegexp(RegularExpression expression) {
        expressions.add(expression);
    }

    @Override
    void accept(String type, String name, String value) {
        switch (type) {
            case "regexp" -> setRegexp(value);
            case "negate" -> negate = Project.toBoolean(value);
            case "casesensitive" -> caseSensitive = Project.toBoolean(value);
            default -> super.accept(type, name, value);
        }
    }

    @Override
    public Reader chain(Reader in) {
        List<Pattern> patterns = new ArrayList<>();
        for (RegularExpression expression : expressions) {
            patterns.add(expression.compile(RegularExpression.flags(caseSensitive, false, false)));
        }
        return PieceReader.byLine(in, line -> {
            for (Pattern pattern : patterns) {
                if (!pattern.matcher(line).find()) {
                    return negate ? line : null;
                }
            }
            return negate ? null : line;
        });
    }
}
