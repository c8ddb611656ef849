package dev.eciton.tasks.archives.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.TimeZone;

/** The times that a build can ask to have stored in place of the files' own. */
public final class EntryTimes {
    private static final String VARIABLE = "SOURCE_DATE_EPOCH";

    private EntryTimes() {}

    /** The time in {@code SOURCE_DATE_EPOCH}, in milliseconds, if the build's environment has it. */
    public static OptionalLong sourceDate(Project project) {
        project.getBuild().getRecorder().variable(VARIABLE);
        String seconds =
                project.getBuild().getEnvironment().getOrDefault(VARIABLE, "").strip();
        if (seconds.isEmpty()) {
            return OptionalLong.empty();
        }
        try {
            long millis = Math.multiplyExact(Long.parseLong(seconds), 1000);
            if (millis >= 0) {
                return OptionalLong.of(millis);
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Reported below.
        }
        throw new BuildException(VARIABLE + " is \"" + seconds + "\", not a number of seconds since 1970");
    }

    /** Reads milliseconds since 1970, an ISO 8601 time, or a time as {@code touch} takes it. */
    public static long parse(String text, TimeZone zone) {
        try {
            if (text.matches("-?\\d{1,18}")) {
                return Long.parseLong(text);
            }
            DateTimeFormatter formats = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern("[M/d/uuuu h:mm[:ss] a][uuuu-MM-dd['T'][' ']HH:mm[:ss]]")
                    .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
                    .appendPattern("[' '][XXX][XX][X]")
                    .toFormatter(Locale.US);
            TemporalAccessor time = formats.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
            return Instant.from(time instanceof LocalDateTime local ? local.atZone(zone.toZoneId()) : time)
                    .toEpochMilli();
        } catch (DateTimeException e) {
            throw new BuildException("modificationtime=\"" + text + "\" is not a time", e)
                    .withHint("Give milliseconds since 1970, or a time such as 2024-01-31T12:00:00Z.");
        }
    }
}
