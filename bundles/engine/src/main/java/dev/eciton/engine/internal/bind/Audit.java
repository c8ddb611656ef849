package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;

/** What a thorough check adds to {@link Resolver#check}: it tests values, and follows tasks into containers. */
public interface Audit {
    /** Checks a child of a container. */
    void task(Element element);

    /** Hears of a child that nothing takes now. If the parent takes types, it may be defined by the time it runs. */
    void refused(Element child, BuildException fault, boolean parentTakesTypes);

    /** Hears which definition gets a nested element. */
    void chosen(Choice choice);
}
