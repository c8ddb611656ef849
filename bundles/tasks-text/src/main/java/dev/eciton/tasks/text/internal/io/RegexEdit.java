package dev.eciton.tasks.text.internal.io;

import dev.eciton.api.BuildException;
import dev.eciton.types.RegularExpression;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A regular expression with its flags and a substitution, in the notation of build files. Thread-safe. */
public final class RegexEdit {
    private final Pattern pattern;
    private final boolean global;
    private final String substitution;
    private final String replacement;

    public RegexEdit(String regex, String flags, String substitution) {
        this.pattern = RegularExpression.compile(
                regex, RegularExpression.flags(!flags.contains("i"), flags.contains("m"), flags.contains("s")));
        this.global = flags.contains("g");
        this.substitution = substitution;
        this.replacement = toReplacement(substitution);
    }

    /** Groups are written with a backslash, and a dollar sign stands for itself. */
    private static String toReplacement(String substitution) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < substitution.length(); i++) {
            char c = substitution.charAt(i);
            if (c == '$') {
                out.append("\\$");
            } else if (c == '\\' && i + 1 < substitution.length()) {
                char escaped = substitution.charAt(++i);
                out.append(escaped >= '0' && escaped <= '9' ? "$" : "").append(escaped);
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }

    public boolean finds(String text) {
        return pattern.matcher(text).find();
    }

    public String apply(String text) {
        try {
            Matcher matcher = pattern.matcher(text);
            return global ? matcher.replaceAll(replacement) : matcher.replaceFirst(replacement);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BuildException(
                            "Cannot replace '" + pattern + "' with '" + substitution + "': " + e.getMessage(), e)
                    .withHint("Write a group as \\1, and a backslash as \\\\\\\\.");
        }
    }
}
