package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes attributes for which it has no setter. */
@ConsumerType
public interface DynamicAttribute {
    /** Receives the name in lower case and the expanded value. Throw to refuse it. */
    void setDynamicAttribute(String name, String value) throws BuildException;
}
