package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Doc("Holds if one string contains another.")
public final class Contains implements Condition {
    private @Nullable String string;
    private @Nullable String substring;
    private boolean caseSensitive = true;

    @Doc("The string to search in.")
    public void setString(String string) {
        this.string = string;
    }

    @Doc("The string to search for.")
    public void setSubstring(String substring) {
        this.substring = substring;
    }

    @Doc("Whether letter case counts; true by default.")
    public void setCaseSensitive(boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
    }

    @Override
    public boolean eval() {
        if (string == null || substring == null) {
            throw new BuildException("<contains> needs the attributes string and substring");
        }
        return test(string, substring, caseSensitive);
    }

    public static boolean test(String text, String part, boolean caseSensitive) {
        return caseSensitive
                ? text.contains(part)
                : text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }
}
