package dev.eciton.engine.internal.bind;

import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.introspect.Slot;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hears from the {@link ElementWalker} what takes each part of an element. */
interface ElementVisitor {
    /**
     * An attribute.
     *
     * @param setters all setters of its name
     * @param fromText the first of them whose parameter can be made from text
     * @param refused whether it is an error unless one of the setters takes it
     */
    default void attribute(
            Element.Attribute attribute, List<Method> setters, @Nullable Method fromText, boolean refused) {}

    default void text(Method addText) {}

    default void refusedText() {}

    /** A child that has a method of its name. */
    void named(Element child, Slot slot);

    /** A child whose definition fits an {@code add(T)} method. */
    default void typed(Element child, Slot slot, Choice choice) {}

    /** A child that the parent is asked for by name. If a container declines it, it is a task after all. */
    default void dynamic(Element child) {}

    void task(Element child);

    void refusedChild(Element child);
}
