package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;

@Doc("Replaces what a regular expression matches.")
public final class ReplaceRegex extends RegexStringFilter {
    @Override
    public String filter(String token) {
        return edit("replaceregex").apply(token);
    }
}
