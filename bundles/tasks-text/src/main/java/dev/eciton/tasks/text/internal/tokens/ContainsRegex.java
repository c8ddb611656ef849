package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import dev.eciton.tasks.text.internal.io.RegexEdit;
import org.jspecify.annotations.Nullable;

@Doc("Keeps the tokens that match a regular expression, and can replace the match.")
public final class ContainsRegex extends RegexStringFilter {
    @Override
    public @Nullable String filter(String token) {
        RegexEdit edit = edit("containsregex");
        if (!edit.finds(token)) {
            return null;
        }
        return hasSubstitution() ? edit.apply(token) : token;
    }
}
