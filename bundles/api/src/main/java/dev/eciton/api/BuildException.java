package dev.eciton.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A failure that the user can act on. It is shown without a stack trace. The engine gives it the location of the
 * element that was being bound or run, unless it has one.
 */
@ConsumerType
public class BuildException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 200;
    private static final int MOST_CALLERS = 12;

    private Location location;
    private @Nullable String hint;
    private final ArrayList<Location> callers = new ArrayList<>();

    public BuildException() {
        this.location = Location.UNKNOWN_LOCATION;
    }

    public BuildException(@Nullable String message) {
        this(message, Location.UNKNOWN_LOCATION);
    }

    public BuildException(@Nullable String message, Location location) {
        super(message);
        this.location = location;
    }

    public BuildException(@Nullable String message, @Nullable Throwable cause) {
        this(message, cause, Location.UNKNOWN_LOCATION);
    }

    public BuildException(@Nullable String message, @Nullable Throwable cause, Location location) {
        super(message, cause);
        this.location = location;
    }

    public BuildException(Throwable cause) {
        this(cause, Location.UNKNOWN_LOCATION);
    }

    public BuildException(Throwable cause, Location location) {
        super(cause);
        this.location = location;
    }

    public Location getLocation() {
        return location;
    }

    public void setLocation(Location location) {
        this.location = location;
    }

    /** A remedy, shown apart from the failure. */
    public Optional<String> getHint() {
        return Optional.ofNullable(hint);
    }

    /** Sets the remedy and returns this exception. */
    public BuildException withHint(String hint) {
        this.hint = hint;
        return this;
    }

    /** Sets the remedy to the candidate nearest to a mistyped name, if one is near, and returns this exception. */
    public BuildException suggesting(String mistyped, Collection<String> candidates) {
        Spelling.nearest(mistyped, candidates).ifPresent(name -> hint = "Did you mean \"" + name + "\"?");
        return this;
    }

    /** Notes that the failure passed through a macro call, an import or a sub-build, and returns this exception. */
    public BuildException calledFrom(Location caller) {
        if (caller.getFileName() != null
                && !caller.equals(location)
                && (callers.isEmpty() || !callers.get(callers.size() - 1).equals(caller))) {
            callers.add(caller);
        }
        return this;
    }

    /** The calls that the failure passed through, innermost first. */
    public List<Location> getCallers() {
        return List.copyOf(callers);
    }

    /** The text for a user: place and message, the source line, the hint and the callers. No final line break. */
    public String getReport() {
        List<String> lines = new ArrayList<>(List.of(toString()));
        location.getSourceLine()
                .ifPresent(text -> lines.add(String.format(
                        Locale.ROOT,
                        "%5d | %s",
                        location.getLineNumber(),
                        text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)));
        if (hint != null) {
            hint.lines().forEach(line -> lines.add("  " + line));
        }
        for (Location caller : callers.subList(0, Math.min(callers.size(), MOST_CALLERS))) {
            String place = caller.toString();
            lines.add("  called from " + place.substring(0, place.length() - 2));
        }
        if (callers.size() > MOST_CALLERS) {
            lines.add("  and " + (callers.size() - MOST_CALLERS) + " more calls");
        }
        return String.join(System.lineSeparator(), lines);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // Ant's listeners and build files expect place and message
    public String toString() {
        return location.toString() + getMessage();
    }
}
