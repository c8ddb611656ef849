package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.io.FileUtils;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The attributes that the two selectors by date share. */
public abstract class DateCriterion extends ProjectComponent {
    private static final String USUAL_PATTERN = "MM/dd/yyyy hh:mm a";

    private @Nullable Long millis;
    private @Nullable String dateTime;
    private @Nullable String pattern;
    private long granularity = FileUtils.DEFAULT_GRANULARITY;
    private @Nullable TimeComparison when;

    @Doc("The time, in milliseconds since 1970.")
    public void setMillis(long millis) {
        this.millis = millis;
    }

    @Doc("The time, as MM/dd/yyyy hh:mm a or by the pattern.")
    public void setDateTime(String dateTime) {
        this.dateTime = dateTime;
    }

    @Doc("The SimpleDateFormat pattern of datetime.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("The leeway, in milliseconds.")
    public void setGranularity(long granularity) {
        this.granularity = granularity;
    }

    @Doc("How a time of change must stand to the time; by default equal.")
    public void setWhen(TimeComparison when) {
        this.when = when;
    }

    /** Whether a time of change meets the criterion. */
    protected final boolean accepts(long modified) {
        long limit = limit();
        return switch (when == null ? "equal" : when.toString()) {
            case "before" -> modified - granularity < limit;
            case "after" -> modified + granularity > limit;
            default -> Math.abs(modified - limit) <= granularity;
        };
    }

    private long limit() {
        if (dateTime == null) {
            if (millis == null || millis < 0) {
                throw new BuildException("You must provide a datetime or the number of milliseconds.", getLocation());
            }
            return millis;
        }
        try {
            SimpleDateFormat format = pattern == null
                    ? new SimpleDateFormat(USUAL_PATTERN, Locale.US)
                    : new SimpleDateFormat(pattern, Locale.getDefault(Locale.Category.FORMAT));
            long parsed = format.parse(dateTime).toInstant().toEpochMilli();
            if (parsed < 0) {
                throw new BuildException(
                        "Date of " + dateTime
                                + " results in negative milliseconds value relative to epoch (January 1, 1970, 00:00:00 GMT).",
                        getLocation());
            }
            millis = parsed;
            dateTime = null;
            return parsed;
        } catch (ParseException | IllegalArgumentException e) {
            throw new BuildException(
                    "Date of " + dateTime + " Cannot be parsed correctly. It should be in '"
                            + Objects.requireNonNullElse(pattern, USUAL_PATTERN) + "' format.",
                    e,
                    getLocation());
        }
    }

    /** How one time must stand to another. */
    public static final class TimeComparison extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"before", "after", "equal"};
        }
    }
}
