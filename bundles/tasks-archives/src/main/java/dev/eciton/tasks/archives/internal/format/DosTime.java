package dev.eciton.tasks.archives.internal.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.TimeZone;

/** The zip format's local date and time, packed in 32 bits. */
public final class DosTime {
    /** What Ant stores for any time before 1980. Readers take it for the last day of November 1979. */
    private static final int FIRST = 0x2100;

    private static final int LAST = (127 << 25) | (12 << 21) | (31 << 16) | (23 << 11) | (59 << 5) | 29;

    private DosTime() {}

    /** The format has the years from 1980 to 2107. */
    public static int of(long millis, TimeZone zone) {
        LocalDateTime local = LocalDateTime.ofEpochSecond(
                Math.floorDiv(millis, 1000) + zone.getOffset(millis) / 1000, 0, ZoneOffset.UTC);
        int year = local.getYear() - 1980;
        if (year < 0 || year > 127) {
            return year < 0 ? FIRST : LAST;
        }
        return (year << 25)
                | (local.getMonthValue() << 21)
                | (local.getDayOfMonth() << 16)
                | (local.getHour() << 11)
                | (local.getMinute() << 5)
                | (local.getSecond() >> 1);
    }

    /** A field that is out of range carries over into the next. */
    public static long toMillis(int time, TimeZone zone) {
        long local = 1000
                * (86_400
                                * (LocalDate.of(1980 + (time >>> 25), 1, 1)
                                                .plusMonths(((time >> 21) & 15) - 1L)
                                                .toEpochDay()
                                        + ((time >> 16) & 31)
                                        - 1)
                        + 3600L * ((time >> 11) & 31)
                        + 60L * ((time >> 5) & 63)
                        + 2L * (time & 31));
        return local - zone.getOffset(local - zone.getOffset(local - zone.getRawOffset()));
    }
}
