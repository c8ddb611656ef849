package dev.eciton.api;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes children for which it has no method. */
@ConsumerType
public interface DynamicElement {
    /** Gives the object to configure for a child, whose name is in lower case, or null to refuse it. */
    @Nullable
    Object createDynamicElement(String name) throws BuildException;
}
