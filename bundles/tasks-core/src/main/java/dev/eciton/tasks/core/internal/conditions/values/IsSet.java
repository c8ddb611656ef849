package dev.eciton.tasks.core.internal.conditions.values;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a property is set.")
public final class IsSet extends ProjectComponent implements Condition {
    private @Nullable String property;

    @Doc("The name of the property.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Override
    public boolean eval() {
        return getProject().getProperty(Attributes.required(property, "<isset> needs the attribute property")) != null;
    }
}
