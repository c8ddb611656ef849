package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a value is true, yes or on.")
public final class IsTrue extends ProjectComponent implements Condition {
    private @Nullable Boolean value;

    @Doc("The value to test.")
    public void setValue(boolean value) {
        this.value = value;
    }

    @Override
    public boolean eval() {
        return Attributes.required(value, "<istrue> needs the attribute value");
    }
}
