package dev.eciton.types;

import dev.eciton.api.Doc;
import org.jspecify.annotations.Nullable;

/** A named value for a class that a build file names. */
@Doc("A named value for a custom class.")
public final class Parameter {
    private @Nullable String name;
    private @Nullable String type;
    private @Nullable String value;

    @Doc("The parameter's name.")
    public void setName(String name) {
        this.name = name;
    }

    public @Nullable String getName() {
        return name;
    }

    @Doc("The parameter's type.")
    public void setType(String type) {
        this.type = type;
    }

    public @Nullable String getType() {
        return type;
    }

    @Doc("The parameter's value.")
    public void setValue(String value) {
        this.value = value;
    }

    public @Nullable String getValue() {
        return value;
    }
}
