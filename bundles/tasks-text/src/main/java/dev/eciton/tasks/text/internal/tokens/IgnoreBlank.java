package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Drops the tokens that are empty or white space.")
public final class IgnoreBlank extends StandaloneStringFilter {
    @Override
    public @Nullable String filter(String token) {
        return token.trim().isEmpty() ? null : token;
    }
}
