package dev.eciton.tasks.archives.internal.format;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.TimeZone;

/** The zip format's local date and time, packed in 32 bits. */
final class DosTime {
    private static final int FIRST = (1 << 21) | (1 << 16);
    private static final int LAST = (127 << 25) | (12 << 21) | (31 << 16) | (23 << 11) | (59 << 5) | 29;

    private DosTime() {}

    /** A time before 1980 or after 2107 becomes the nearest that the format has. */
    static int of(long millis, TimeZone zone) {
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
}
