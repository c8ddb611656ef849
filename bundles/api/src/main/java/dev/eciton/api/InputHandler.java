package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Answers a build's questions. */
@ConsumerType
@FunctionalInterface
public interface InputHandler {
    /** Sets the request's input to a valid answer, or throws. */
    void handleInput(InputRequest request) throws BuildException;
}
