package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import java.util.List;

/** A definition of the engine's own that can say exactly what is wrong with an element. */
public interface SelfChecking {
    List<BuildException> faults(Element element);
}
