package dev.eciton.tasks.text.internal.tokens;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.filters.StringFilter;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

@Doc("Drops each token that equals the one before. As in Ant, that may be the last token of the file before.")
public final class UniqFilter extends StandaloneStringFilter {
    private final AtomicReference<@Nullable String> previous = new AtomicReference<>();
    private volatile boolean atStart;

    @Override
    public StringFilter fresh() {
        atStart = true;
        return this;
    }

    @Override
    public @Nullable String filter(String token) {
        boolean repeated = token.equals(previous.getAndSet(token));
        if (repeated && atStart) {
            log(
                    "Warning: <uniqfilter> drops \"" + token
                            + "\" from the start of a text, as the one before ended so.",
                    Project.MSG_WARN);
        }
        atStart = false;
        return repeated ? null : token;
    }
}
