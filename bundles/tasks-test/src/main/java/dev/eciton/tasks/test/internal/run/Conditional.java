package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import org.jspecify.annotations.Nullable;

/** A nested element that counts only under a condition. */
public abstract class Conditional extends ProjectComponent {
    private @Nullable String ifCondition;
    private @Nullable String unlessCondition;

    @Doc("Uses this only if the value is true or names a property that is set.")
    public void setIf(String condition) {
        ifCondition = condition;
    }

    @Doc("Leaves this out if the value is true or names a property that is set.")
    public void setUnless(String condition) {
        unlessCondition = condition;
    }

    public final boolean applies() {
        return getProject().testIfCondition(ifCondition) && getProject().testUnlessCondition(unlessCondition);
    }
}
