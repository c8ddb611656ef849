package dev.eciton.api.library;

import dev.eciton.api.Project;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that turns an attribute's text into a setter's type. It is asked before any constructor. Thread-safe. */
@ConsumerType
public interface AttributeConverter {
    /** Whether it makes values of exactly this parameter type. */
    boolean converts(Class<?> type);

    /** Converts expanded text. Throw to refuse it. */
    Object convert(String value, Class<?> type, Project project);
}
