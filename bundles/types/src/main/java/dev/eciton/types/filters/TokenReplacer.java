package dev.eciton.types.filters;

import dev.eciton.api.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces the tokens of one filter set by the values that it had at one moment. Immutable. */
final class TokenReplacer {
    private final FilterSet set;
    private final String begin;
    private final String end;
    private final Map<String, String> values;
    private final boolean recurse;

    TokenReplacer(FilterSet set, Map<String, String> values, boolean recurse) {
        this.set = set;
        this.begin = set.getBeginToken();
        this.end = set.getEndToken();
        this.values = values;
        this.recurse = recurse;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    String replace(String text) {
        return text.contains(begin) ? Objects.requireNonNullElse(replace(text, new ArrayList<>()), text) : text;
    }

    /** Gives null if, inside a value, a token leads back to one of those that are open. */
    private @Nullable String replace(String text, List<String> open) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int start = text.indexOf(begin);
        while (start >= 0) {
            int stop = text.indexOf(end, start + begin.length() + 1);
            if (stop < 0) {
                break;
            }
            String token = text.substring(start + begin.length(), stop);
            String value = values.get(token);
            if (value == null) {
                start = text.indexOf(begin, start + 1);
                continue;
            }
            String expanded = recurse && !value.equals(token) ? expand(token, value, open) : value;
            if (expanded == null && !open.isEmpty()) {
                return null;
            }
            String replacement = expanded != null ? expanded : begin + token + end;
            set.log("Replacing: " + begin + token + end + " -> " + replacement, Project.MSG_VERBOSE);
            result.append(text, copied, start).append(replacement);
            copied = stop + end.length();
            start = text.indexOf(begin, copied);
        }
        return result.append(text, copied, text.length()).toString();
    }

    private @Nullable String expand(String token, String value, List<String> open) {
        if (open.contains(token)) {
            set.log("The token " + begin + token + end + " leads back to itself by way of " + open
                    + ", so it is not replaced.");
            return null;
        }
        open.add(token);
        String expanded = replace(value, open);
        open.remove(open.size() - 1);
        return expanded;
    }
}
