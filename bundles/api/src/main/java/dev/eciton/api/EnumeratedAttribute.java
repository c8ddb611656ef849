package dev.eciton.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An attribute with a fixed set of values. A subclass needs a public constructor with no argument. */
@ConsumerType
public abstract class EnumeratedAttribute {
    private int index = -1;

    /** The allowed values. Letter case counts. */
    public abstract String[] getValues();

    /** Makes an instance that holds a value. */
    public static <T extends EnumeratedAttribute> T getInstance(Class<T> type, String value) {
        try {
            T attribute = type.getConstructor().newInstance();
            attribute.setValue(value);
            return attribute;
        } catch (ReflectiveOperationException e) {
            throw new BuildException("Cannot create " + type.getName() + ": " + e, e);
        }
    }

    public void setValue(String value) throws BuildException {
        int found = indexOfValue(value);
        if (found < 0) {
            throw new BuildException("\"" + value + "\" is not one of " + String.join(", ", getValues()))
                    .suggesting(value, List.of(getValues()));
        }
        index = found;
    }

    public final boolean containsValue(String value) {
        return indexOfValue(value) >= 0;
    }

    /** The position of a value in {@link #getValues()}, or -1. */
    public final int indexOfValue(String value) {
        return Arrays.asList(getValues()).indexOf(value);
    }

    /** The value, or null before one is set. */
    public final @Nullable String getValue() {
        return index < 0 ? null : getValues()[index];
    }

    /** The position of the value, or -1 before one is set. */
    public final int getIndex() {
        return index;
    }

    @Override
    public String toString() {
        return String.valueOf(getValue());
    }
}
