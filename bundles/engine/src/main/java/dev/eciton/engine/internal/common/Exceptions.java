package dev.eciton.engine.internal.common;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.deploy.ExitRequest;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Turns whatever plug-in code throws into a failure that names it. */
public final class Exceptions {
    private Exceptions() {}

    /** The failure of an element, at its location. A {@link BuildException} stays itself. */
    public static BuildException of(Throwable problem, String elementName, @Nullable Class<?> type, Location location) {
        if (problem instanceof BuildException failure) {
            return located(failure, location);
        }
        return new BuildException(
                "<" + elementName + ">" + (type == null ? "" : " (" + origin(type) + ")") + " " + what(problem),
                problem,
                location);
    }

    /** A failure outside any element. */
    public static BuildException of(Throwable problem) {
        return problem instanceof BuildException failure
                ? failure
                : new BuildException("The build " + what(problem), problem);
    }

    /** Gives a failure a location unless it has one. */
    public static BuildException located(BuildException failure, Location location) {
        if (failure.getLocation().getFileName() == null) {
            failure.setLocation(location);
        }
        return failure;
    }

    /** A class's name and its bundle's. */
    public static String origin(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return type.getName() + (bundle == null ? "" : " in bundle " + bundle.getSymbolicName());
    }

    /** What happened, as the rest of a sentence about the culprit. */
    public static String what(Throwable problem) {
        if (problem instanceof ExitRequest exit) {
            return "called System.exit(" + exit.getStatus() + ")";
        }
        if (problem instanceof StackOverflowError) {
            return "recursed without end (StackOverflowError)";
        }
        if (problem instanceof NoClassDefFoundError && problem.getCause() instanceof ClassNotFoundException missing) {
            return "needs the class " + String.valueOf(problem.getMessage()).replace('/', '.')
                    + ", which cannot be found: " + missing.getMessage();
        }
        if (problem instanceof ExceptionInInitializerError && problem.getCause() != null) {
            return "failed to initialise a class: " + problem.getCause();
        }
        return "failed: " + (problem instanceof BuildException ? problem.getMessage() : problem.toString());
    }
}
