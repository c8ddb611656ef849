package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;

@Doc("Removes white space from both ends of each token.")
public final class Trim extends StandaloneStringFilter {
    @Override
    public String filter(String token) {
        return token.trim();
    }
}
