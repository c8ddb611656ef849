package dev.eciton.types;

import org.osgi.annotation.versioning.ConsumerType;

/** A class that a build file names, and configures with {@code <param>} elements. */
@ConsumerType
public interface Parameterizable {
    void setParameters(Parameter... parameters);
}
