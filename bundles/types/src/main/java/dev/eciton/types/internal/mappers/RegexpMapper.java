package dev.eciton.types.internal.mappers;

import dev.eciton.api.Doc;
import dev.eciton.types.RegularExpression;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@Doc("Maps by a regular expression; \\0 to \\9 in the new name stand for its groups.")
public final class RegexpMapper extends PatternMapper {
    private volatile @Nullable Pattern compiled;

    @Override
    @Nullable
    String map(String name, String from, String to) {
        Pattern pattern = compiled;
        if (pattern == null || !pattern.pattern().equals(from)) {
            pattern = RegularExpression.compile(from, RegularExpression.flags(isCaseSensitive(), false, false));
            compiled = pattern;
        }
        Matcher match = pattern.matcher(withSlashes(name));
        if (!match.find()) {
            return null;
        }
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < to.length()) {
            char c = to.charAt(at++);
            int group = c == '\\' && at < to.length() ? Character.digit(to.charAt(at), 10) : -1;
            if (group < 0) {
                result.append(c);
                continue;
            }
            at++;
            if (group > match.groupCount()) {
                warnOnce("\"" + to + "\" uses group " + group + ", which \"" + from
                        + "\" does not have, so it maps no name.");
                return null;
            }
            result.append(Objects.requireNonNullElse(match.group(group), ""));
        }
        return result.toString();
    }
}
