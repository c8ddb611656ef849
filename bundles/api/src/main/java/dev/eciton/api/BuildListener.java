package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Hears what a build does. Each started event is followed by its finished event, on failure too. Calls come from the
 * threads that do the work, so a listener must be thread-safe. What it logs or prints during a call is not sent to
 * listeners again. If it throws, it hears no more of that build, and the build fails.
 *
 * <p>Register it as an OSGi service to hear every build.
 */
@ConsumerType
public interface BuildListener extends java.util.EventListener {
    /** Sent before the build file is read. */
    default void buildStarted(BuildEvent event) {}

    default void buildFinished(BuildEvent event) {}

    default void targetStarted(BuildEvent event) {}

    default void targetFinished(BuildEvent event) {}

    default void taskStarted(BuildEvent event) {}

    default void taskFinished(BuildEvent event) {}

    default void messageLogged(BuildEvent event) {}
}
