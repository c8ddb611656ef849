package dev.eciton.types;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** The replacement for what a regular expression matches. */
@ConsumerType
@Doc("The replacement for what a regular expression matches.")
public class Substitution extends DataType {
    private @Nullable String expression;

    @Doc("The replacement, in which \\1 stands for the first group.")
    public void setExpression(String expression) {
        this.expression = expression;
    }

    public @Nullable String getExpression(Project project) {
        return isReference() ? getCheckedRef(Substitution.class).getExpression(project) : expression;
    }
}
