package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

@Doc("Tests the feature version of the Java that runs the build.")
public final class JavaVersion implements Condition {
    private @Nullable String atLeast;
    private @Nullable String atMost;
    private @Nullable String exactly;

    @Doc("The oldest version that will do.")
    public void setAtLeast(String atLeast) {
        this.atLeast = atLeast;
    }

    @Doc("The newest version that will do.")
    public void setAtMost(String atMost) {
        this.atMost = atMost;
    }

    @Doc("The only version that will do.")
    public void setExactly(String exactly) {
        this.exactly = exactly;
    }

    @Override
    public boolean eval() {
        String actual = Integer.toString(Runtime.version().feature());
        if (atLeast != null) {
            return DottedVersion.compare(actual, "atleast", atLeast) >= 0 && withinUpperBounds(actual);
        }
        if (atMost == null && exactly == null) {
            throw new BuildException("<javaversion> needs the attribute atleast, atmost or exactly");
        }
        return withinUpperBounds(actual);
    }

    private boolean withinUpperBounds(String actual) {
        return (atMost == null || DottedVersion.compare(actual, "atmost", atMost) <= 0)
                && (exactly == null || DottedVersion.compare(actual, "exactly", exactly) == 0);
    }
}
