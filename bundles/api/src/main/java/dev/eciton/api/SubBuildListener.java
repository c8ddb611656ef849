package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A listener that also hears where sub-builds begin and end. The event's project is the sub-build's. */
@ConsumerType
public interface SubBuildListener extends BuildListener {
    default void subBuildStarted(BuildEvent event) {}

    default void subBuildFinished(BuildEvent event) {}
}
