package dev.eciton.deployer.internal.space;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;

/**
 * What a generated bundle is to be.
 *
 * @param name its symbolic name, or null for a made-up one
 * @param bridge the bundle whose Ant classes it sees
 * @param parent the {@code -lib} bundle, whose classes it sees before its own
 */
public record Blueprint(
        Role role,
        ClassPath classPath,
        @Nullable String name,
        Version version,
        @Nullable Bundle bridge,
        @Nullable GeneratedBundle parent) {
    /** What the bundle is for. */
    public enum Role {
        /** Tasks and types, which see Eciton's API. */
        TASKS,
        /** Like {@link #TASKS}, with its own classes before those of its parent. */
        OWN_FIRST,
        /** Like {@link #TASKS}, and other bundles of the same build can see its classes. */
        PARENT,
        /** A program, which sees only the JDK. */
        ISOLATED
    }

    public static Blueprint unnamed(
            Role role, ClassPath classPath, @Nullable Bundle bridge, @Nullable GeneratedBundle parent) {
        return new Blueprint(role, classPath, null, Version.emptyVersion, bridge, parent);
    }
}
