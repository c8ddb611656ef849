package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.EnumeratedAttribute;

/** The values of an attribute that says what becomes of a kind of character. */
public final class AddAsisRemove extends EnumeratedAttribute {
    @Override
    public String[] getValues() {
        return new String[] {"add", "asis", "remove"};
    }
}
