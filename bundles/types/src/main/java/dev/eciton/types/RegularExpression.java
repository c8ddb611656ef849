package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A regular expression that can have an id. */
@ConsumerType
@Doc("A regular expression.")
public class RegularExpression extends DataType {
    private @Nullable String pattern;

    @Doc("The regular expression.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    public @Nullable String getPattern(Project project) {
        return isReference() ? getCheckedRef(RegularExpression.class).getPattern(project) : pattern;
    }

    /** Compiles the expression with flags of {@link Pattern}. */
    public Pattern compile(int flags) {
        String expression = isReference() ? getPattern(getProject()) : pattern;
        return compile(required(expression, "The regular expression has no pattern"), flags);
    }

    /**
     * Compiles an expression as Ant's tasks do: only a line feed ends a line.
     *
     * @throws BuildException if it is malformed
     */
    public static Pattern compile(String expression, int flags) {
        try {
            return Pattern.compile(expression, flags | Pattern.UNIX_LINES);
        } catch (PatternSyntaxException e) {
            throw new BuildException("Malformed regular expression: " + e.getMessage(), e);
        }
    }

    /** The flags of {@link Pattern} for the usual three attributes. */
    public static int flags(boolean caseSensitive, boolean multiline, boolean singleline) {
        return (caseSensitive ? 0 : Pattern.CASE_INSENSITIVE)
                | (multiline ? Pattern.MULTILINE : 0)
                | (singleline ? Pattern.DOTALL : 0);
    }

    @Override
    protected String getDataTypeName() {
        return "regexp";
    }
}
