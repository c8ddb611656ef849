package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.RegularExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a regular expression is found in a string.")
public final class Matches extends ProjectComponent implements Condition {
    private final List<RegularExpression> expressions = new ArrayList<>();
    private @Nullable String string;
    private @Nullable String pattern;
    private boolean caseSensitive = true;
    private boolean multiline;
    private boolean singleLine;

    @Doc("The expression, in place of the pattern attribute.")
    public void addRegexp(RegularExpression nested) {
        expressions.add(nested);
    }

    @Doc("The string to search in.")
    public void setString(String string) {
        this.string = string;
    }

    @Doc("The regular expression.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("Whether letter case counts; true by default.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    @Doc("Whether ^ and $ match at each line; false by default.")
    public void setMultiline(boolean multiline) {
        this.multiline = multiline;
    }

    @Doc("Whether a dot matches a line break; false by default.")
    public void setSingleLine(boolean singleLine) {
        this.singleLine = singleLine;
    }

    @Override
    public boolean eval() {
        String text = Attributes.required(string, "<matches> needs the attribute string");
        if (expressions.size() + (pattern == null ? 0 : 1) > 1) {
            throw new BuildException("<matches> has more than one pattern or <regexp>: keep one");
        }
        if (pattern == null && expressions.isEmpty()) {
            throw new BuildException("<matches> needs the attribute pattern or a nested <regexp>");
        }
        int flags = RegularExpression.flags(caseSensitive, multiline, singleLine);
        return (pattern != null
                        ? RegularExpression.compile(pattern, flags)
                        : expressions.get(0).compile(flags))
                .matcher(text)
                .find();
    }
}
