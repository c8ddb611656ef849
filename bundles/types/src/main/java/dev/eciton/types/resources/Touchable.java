package dev.eciton.types.resources;

import org.osgi.annotation.versioning.ConsumerType;

/** A resource whose time of change can be set. */
@ConsumerType
public interface Touchable {
    /** Sets the time, in milliseconds since 1970. */
    void touch(long modTime);
}
