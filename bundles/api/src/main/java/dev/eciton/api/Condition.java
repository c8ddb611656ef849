package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Something that holds or does not. Any defined type that implements it works inside the stock conditions. */
@ConsumerType
@FunctionalInterface
public interface Condition {
    boolean eval() throws BuildException;
}
