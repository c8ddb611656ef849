package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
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
    private TimeComparison when = TimeComparison.equal;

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
        return switch (when) {
            case before -> modified - granularity < limit;
            case after -> modified + granularity > limit;
            case equal -> Math.abs(modified - limit) <= granularity;
        };
    }

    private long limit() {
        if (dateTime == null) {
            if (millis == null || millis < 0) {
                throw new BuildException("<date> needs a datetime, or millis of 0 or more", getLocation());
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
                        "The datetime \"" + dateTime + "\" lies before 1970, where times of change begin",
                        getLocation());
            }
            millis = parsed;
            dateTime = null;
            return parsed;
        } catch (ParseException | IllegalArgumentException e) {
            throw new BuildException(
                    "The datetime \"" + dateTime + "\" does not fit the pattern "
                            + Objects.requireNonNullElse(pattern, USUAL_PATTERN),
                    e,
                    getLocation());
        }
    }

    /** How one time must stand to another. */
    public enum TimeComparison {
        before,
        after,
        equal
    }
}
