package dev.eciton.tasks.core.internal;

import dev.eciton.api.EnumeratedAttribute;
import java.time.Instant;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The unit of an offset to a date. */
public final class CalendarUnit extends EnumeratedAttribute {
    private static final List<Integer> FIELDS = List.of(
            Calendar.MILLISECOND,
            Calendar.SECOND,
            Calendar.MINUTE,
            Calendar.HOUR_OF_DAY,
            Calendar.DATE,
            Calendar.WEEK_OF_YEAR,
            Calendar.MONTH,
            Calendar.YEAR);

    @Override
    public String[] getValues() {
        return new String[] {"millisecond", "second", "minute", "hour", "day", "week", "month", "year"};
    }

    /** Moves a time by some units, or by days if no unit is given, on the calendar of a time zone. */
    public static Instant add(Instant time, int amount, @Nullable CalendarUnit unit, TimeZone zone) {
        Calendar calendar = new GregorianCalendar(zone, Locale.ROOT);
        calendar.setTimeInMillis(time.toEpochMilli());
        calendar.add(unit == null ? Calendar.DATE : FIELDS.get(unit.getIndex()), amount);
        return calendar.toInstant();
    }
}
