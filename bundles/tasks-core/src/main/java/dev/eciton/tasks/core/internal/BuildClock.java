package dev.eciton.tasks.core.internal;

import dev.eciton.api.Project;
import java.time.DateTimeException;
import java.time.Instant;

/** The time that a build stamps on its output, which a reproducible build can fix. */
public final class BuildClock {
    private static final String EPOCH_VARIABLE = "SOURCE_DATE_EPOCH";
    private static final String ISO_PROPERTY = "ant.tstamp.now.iso";
    private static final String SECONDS_PROPERTY = "ant.tstamp.now";

    private BuildClock() {}

    /** The time that the environment or else a property fixes, or the present. */
    public static Instant now(Project project) {
        String epoch = project.getBuild().getEnvironment().get(EPOCH_VARIABLE);
        if (epoch != null) {
            try {
                return Instant.ofEpochMilli(Math.multiplyExact(Long.parseLong(epoch.trim()), 1000L));
            } catch (NumberFormatException | ArithmeticException e) {
                project.log(
                        "Ignoring invalid value '" + epoch + "' for " + EPOCH_VARIABLE + " environment variable",
                        Project.MSG_DEBUG);
            }
        }
        String iso = project.getProperty(ISO_PROPERTY);
        if (iso != null) {
            try {
                return Instant.ofEpochMilli(Instant.parse(iso).toEpochMilli());
            } catch (DateTimeException | ArithmeticException e) {
                project.log("magic property " + ISO_PROPERTY + " ignored as '" + iso + "' is not in valid ISO pattern");
            }
        }
        String seconds = project.getProperty(SECONDS_PROPERTY);
        if (seconds != null) {
            try {
                return Instant.ofEpochMilli(Math.multiplyExact(Long.parseLong(seconds), 1000L));
            } catch (NumberFormatException | ArithmeticException e) {
                project.log("magic property " + SECONDS_PROPERTY + " ignored as " + seconds + " is not a valid number");
            }
        }
        return Instant.now();
    }
}
