package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Assertions on strings and properties. */
public final class TextAssertions {
    private TextAssertions() {}

    /** Compiles a regular expression from a build file. */
    public static Pattern compile(String regex, int flags) {
        try {
            return Pattern.compile(regex, flags);
        } catch (PatternSyntaxException e) {
            throw new BuildException("Invalid regular expression: " + e.getMessage(), e);
        }
    }

    /** An assertion that compares text. */
    public abstract static class Comparison extends Assertion {
        private boolean caseSensitive = true;

        @Doc("Whether letter case counts; true by default.")
        public void setCaseSensitive(boolean sensitive) {
            caseSensitive = sensitive;
        }

        final boolean ignoresCase() {
            return !caseSensitive;
        }

        final boolean same(String one, String other) {
            return caseSensitive ? one.equals(other) : one.equalsIgnoreCase(other);
        }

        final boolean contains(String text, String part) {
            return caseSensitive
                    ? text.contains(part)
                    : text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
        }
    }

    @Doc("Asserts that two strings are equal.")
    public static final class Equals extends Comparison {
        private @Nullable String expected;
        private @Nullable String actual;

        @Doc("The right value.")
        public void setExpected(String value) {
            expected = value;
        }

        @Doc("The value to check.")
        public void setActual(String value) {
            actual = value;
        }

        @Override
        public void execute() {
            String wanted = required(expected, "expected");
            String found = required(actual, "actual");
            check(same(wanted, found), "Expected '" + wanted + "' but was '" + found + "'");
        }
    }

    @Doc("Asserts that a regular expression is found in a string.")
    public static class Matches extends Comparison {
        private @Nullable String string;
        private @Nullable String pattern;
        private boolean singleLine;
        private boolean multiLine;

        @Doc("The string to search.")
        public void setString(String value) {
            string = value;
        }

        @Doc("The regular expression.")
        public void setPattern(String regex) {
            pattern = regex;
        }

        @Doc("Whether a dot matches a line break.")
        public void setSingleLine(boolean on) {
            singleLine = on;
        }

        @Doc("Whether ^ and $ match at each line.")
        public void setMultiLine(boolean on) {
            multiLine = on;
        }

        @Override
        public void execute() {
            expect(true);
        }

        final void expect(boolean found) {
            String text = required(string, "string");
            String regex = required(pattern, "pattern");
            int flags = Pattern.UNIX_LINES
                    | (ignoresCase() ? Pattern.CASE_INSENSITIVE : 0)
                    | (singleLine ? Pattern.DOTALL : 0)
                    | (multiLine ? Pattern.MULTILINE : 0);
            check(
                    compile(regex, flags).matcher(text).find() == found,
                    "Expected '" + text + (found ? "' to" : "' to not") + " match pattern '" + regex + "'");
        }
    }

    @Doc("Asserts that a regular expression is not found in a string.")
    public static final class DoesntMatch extends Matches {
        @Override
        public void execute() {
            expect(false);
        }
    }

    @Doc("Asserts that a property is set.")
    public static final class PropertyIsSet extends Assertion {
        private @Nullable String name;

        @Doc("The property.")
        public void setName(String property) {
            name = property;
        }

        @Override
        public void execute() {
            String property = required(name, "name");
            check(getProject().getProperty(property) != null, "Expected property '" + property + "'");
        }
    }

    /** An assertion on the value of a property, which must be set. */
    public abstract static class PropertyValue extends Comparison {
        private @Nullable String name;
        private @Nullable String value;

        @Doc("The property.")
        public void setName(String property) {
            name = property;
        }

        @Doc("The expected text.")
        public void setValue(String text) {
            value = text;
        }

        final void expect(String verb, java.util.function.BiPredicate<String, String> test) {
            String property = required(name, "name");
            String wanted = required(value, "value");
            String found = getProject().getProperty(property);
            check(
                    found != null && test.test(found, wanted),
                    "Expected property '" + property + "' to " + verb + " value '" + wanted + "' but was '"
                            + (found == null ? "${" + property + "}" : found) + "'");
        }
    }

    @Doc("Asserts that a property has a value.")
    public static final class PropertyEquals extends PropertyValue {
        @Override
        public void execute() {
            // In AntUnit both sides pass through one more macro.
            expect("have", (found, wanted) -> same(expand(found), expand(wanted)));
        }
    }

    @Doc("Asserts that a property's value contains a text.")
    public static final class PropertyContains extends PropertyValue {
        @Override
        public void execute() {
            expect("contain", this::contains);
        }
    }
}
