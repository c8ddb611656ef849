package dev.eciton.api;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes children, of any namespace, for which it has no method. */
@ConsumerType
public interface DynamicElementNS {
    /** Gives the object to configure for a child, whose names are as written, or null to refuse it. */
    @Nullable
    Object createDynamicElement(String uri, String localName, String qualifiedName) throws BuildException;
}
