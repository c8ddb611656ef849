package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes attributes, of any namespace, for which it has no setter. */
@ConsumerType
public interface DynamicAttributeNS {
    /** Receives the names as written and the expanded value. Throw to refuse it. */
    void setDynamicAttribute(String uri, String localName, String qualifiedName, String value) throws BuildException;
}
