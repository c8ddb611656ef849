package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Task;
import dev.eciton.api.tests.StandsForAntsTask;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A task that runs tests. */
public abstract class TestTask extends Task implements StandsForAntsTask {
    private @Nullable Declaration declaration;

    @Override
    public final void declaredBy(Declaration value) {
        declaration = value;
    }

    final Optional<Declaration> declaration() {
        return Optional.ofNullable(declaration);
    }
}
