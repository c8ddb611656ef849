package dev.eciton.engine.internal.introspect;

import java.lang.reflect.Method;

/** A method through which a parent receives a child. The order of slots is that of preference. */
public record Slot(Style style, Method method, Class<?> type) implements Comparable<Slot> {
    /** How the parent gets the child. */
    public enum Style {
        ADD_CONFIGURED,
        ADD,
        CREATE
    }

    @Override
    public int compareTo(Slot other) {
        return style != other.style
                ? style.compareTo(other.style)
                : type.getName().compareTo(other.type.getName());
    }
}
