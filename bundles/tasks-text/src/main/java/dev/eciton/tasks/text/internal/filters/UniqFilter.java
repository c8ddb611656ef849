package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.Doc;
import dev.eciton.types.filters.StringFilter;
import org.jspecify.annotations.Nullable;

@Doc("Drops each token that equals the one before.")
public final class UniqFilter extends StandaloneStringFilter {
    private @Nullable String previous;

    @Override
    public StringFilter fresh() {
        return new UniqFilter();
    }

    @Override
    public @Nullable String filter(String token) {
        boolean repeated = token.equals(previous);
        previous = token;
        return repeated ? null : token;
    }
}
