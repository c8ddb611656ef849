package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.BuildException;
import dev.eciton.api.ExitStatusException;
import dev.eciton.api.Location;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries failures across, so that each side catches its own class, and one that comes back is the original. */
public final class Exceptions {
    private static final String CALL_PREFIX = "The following error occurred while executing this line:";

    private static final Pattern CALL = Pattern.compile(CALL_PREFIX + "\\R(.+?):(\\d{1,9}): ((?s).*)");

    private Exceptions() {}

    private static final class FromEciton extends org.apache.tools.ant.BuildException {
        private static final long serialVersionUID = 1L;

        private final BuildException original;

        FromEciton(BuildException original) {
            super(messageOf(original), original, Locations.forAnt(outermost(original)));
            this.original = original;
        }

        /** Ant's message tells of each call that the failure passed through, and builds put it into properties. */
        private static @Nullable String messageOf(BuildException failure) {
            String message = failure.getMessage();
            Location inner = failure.getLocation();
            for (Location caller : failure.getCallers()) {
                message = CALL_PREFIX + System.lineSeparator() + Locations.forAnt(inner) + message;
                inner = caller;
            }
            return message;
        }

        private static Location outermost(BuildException failure) {
            List<Location> callers = failure.getCallers();
            return callers.isEmpty() ? failure.getLocation() : callers.get(callers.size() - 1);
        }
    }

    /** Runs Eciton's code for a caller that is Ant's. */
    public static <T extends @Nullable Object> T callEciton(Supplier<T> work) {
        try {
            return work.get();
        } catch (BuildException e) {
            throw forAnt(e);
        }
    }

    /** As {@link #callEciton}, without a result. */
    public static void runEciton(Runnable work) {
        try {
            work.run();
        } catch (BuildException e) {
            throw forAnt(e);
        }
    }

    /** Whether a failure began in Ant's code. */
    public static boolean isFromAnt(BuildException failure) {
        return failure.getCause() instanceof org.apache.tools.ant.BuildException;
    }

    /** Ant wraps whatever else a task throws. This throws it bare, so that the engine names the task and its bundle. */
    public static void throwIfCrash(Throwable failure) {
        if (failure.getCause() instanceof org.apache.tools.ant.BuildException wrapper
                && String.valueOf(wrapper.getCause()).equals(wrapper.getMessage())) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            if (wrapper.getCause() instanceof RuntimeException crash
                    && !(crash instanceof org.apache.tools.ant.BuildException)) {
                throw crash;
            }
        }
    }

    public static org.apache.tools.ant.BuildException forAnt(BuildException failure) {
        if (failure instanceof ExitStatusException exit) {
            return new org.apache.tools.ant.ExitStatusException(
                    exit.getMessage(), exit.getStatus(), Locations.forAnt(exit.getLocation()));
        }
        if (failure.getCause() instanceof org.apache.tools.ant.BuildException original
                && original.getClass() != org.apache.tools.ant.BuildException.class
                && Objects.equals(original.getMessage(), failure.getMessage())) {
            original.setLocation(Locations.forAnt(failure.getLocation()));
            return original; // its class means something to whoever catches it
        }
        return new FromEciton(failure);
    }

    public static BuildException forEciton(org.apache.tools.ant.BuildException failure) {
        Location location = Locations.forEciton(failure.getLocation());
        if (failure instanceof FromEciton carrier) {
            if (carrier.original.getLocation().getFileName() == null) {
                carrier.original.setLocation(location);
            }
            return carrier.original;
        }
        if (String.valueOf(failure.getMessage()).startsWith(CALL_PREFIX)
                && failure.getCause() instanceof org.apache.tools.ant.BuildException inner) {
            return forEciton(inner).calledFrom(location);
        }
        if (failure instanceof org.apache.tools.ant.ExitStatusException exit) {
            return exit(exit.getMessage(), exit.getStatus(), location);
        }
        return new BuildException(failure.getMessage(), failure, location);
    }

    /** When an exit passes through one of Ant's macros, only its text is left of the place where it began. */
    private static BuildException exit(@Nullable String message, int status, Location location) {
        Matcher call = CALL.matcher(String.valueOf(message));
        if (!call.matches()) {
            return new ExitStatusException(message, status, location);
        }
        return exit(call.group(3), status, new Location(call.group(1), Integer.parseInt(call.group(2)), 0))
                .calledFrom(location);
    }

    /** For an event, which may hold anything. */
    public static @Nullable Throwable anyForAnt(@Nullable Throwable failure) {
        return failure instanceof BuildException known ? forAnt(known) : failure;
    }

    /** For an event, which may hold anything. */
    public static @Nullable Throwable anyForEciton(@Nullable Throwable failure) {
        return failure instanceof org.apache.tools.ant.BuildException known ? forEciton(known) : failure;
    }
}
