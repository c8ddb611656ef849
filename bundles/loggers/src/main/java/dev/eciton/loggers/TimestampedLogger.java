package dev.eciton.loggers;

import java.text.DateFormat;
import java.util.Date;

/** Adds the time of day to the verdict. */
final class TimestampedLogger extends DefaultLogger {
    @Override
    String verdict(String words) {
        return words + " - at "
                + DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT)
                        .format(new Date());
    }
}
