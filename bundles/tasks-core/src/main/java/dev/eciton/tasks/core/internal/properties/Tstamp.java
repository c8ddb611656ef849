package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.BuildClock;
import dev.eciton.tasks.core.internal.CalendarUnit;
import dev.eciton.tasks.core.internal.DatePatterns;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

@Doc("Sets DSTAMP, TSTAMP and TODAY, and properties in other formats, to the time of the build.")
public final class Tstamp extends Task {
    private final List<Format> formats = new ArrayList<>();
    private @Nullable String prefix;

    @Doc("A further property, in a format of its own.")
    public void addFormat(Format nested) {
        formats.add(nested);
    }

    @Doc("A prefix for the names of all the properties.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Override
    public void execute() {
        Instant now = BuildClock.now(getProject());
        for (Format format : formats) {
            set(Attributes.required(format.property, "property attribute must be provided"), format.apply(now));
        }
        set("DSTAMP", new SimpleDateFormat("yyyyMMdd", Locale.US).format(Date.from(now)));
        set("TSTAMP", new SimpleDateFormat("HHmm", Locale.US).format(Date.from(now)));
        set("TODAY", new SimpleDateFormat("MMMM d yyyy", Locale.US).format(Date.from(now)));
    }

    private void set(String name, String value) {
        getProject().setNewProperty(Attributes.dotted(prefix) + name, value);
    }

    @Doc("A property that holds the time in a given format.")
    public static final class Format {
        private @Nullable String property;
        private @Nullable String pattern;
        private @Nullable String locale;
        private @Nullable String timezone;
        private int offset;
        private @Nullable CalendarUnit unit;

        @Doc("The property to set.")
        public void setProperty(String property) {
            this.property = property;
        }

        @Doc("The format, as for SimpleDateFormat.")
        public void setPattern(String pattern) {
            this.pattern = pattern;
        }

        @Doc("The language, country and variant, separated by commas; by default the user's.")
        public void setLocale(String locale) {
            this.locale = locale;
        }

        @Doc("The time zone; by default the user's.")
        public void setTimezone(String timezone) {
            this.timezone = timezone;
        }

        @Doc("How many units to add to the time.")
        public void setOffset(int offset) {
            this.offset = offset;
        }

        @Doc("The unit of the offset; day by default.")
        public void setUnit(CalendarUnit unit) {
            this.unit = unit;
        }

        private String apply(Instant now) {
            SimpleDateFormat format = DatePatterns.format(
                    Attributes.required(pattern, "pattern attribute must be provided"), parsedLocale());
            if (timezone != null) {
                format.setTimeZone(TimeZone.getTimeZone(timezone));
            }
            return format.format(Date.from(CalendarUnit.add(now, offset, unit, TimeZone.getDefault())));
        }

        private Locale parsedLocale() {
            if (locale == null) {
                return Locale.getDefault(Locale.Category.FORMAT);
            }
            StringTokenizer parts = new StringTokenizer(locale, " \t\n\r\f,");
            if (parts.countTokens() < 1 || parts.countTokens() > 3) {
                throw new BuildException("bad locale format");
            }
            return new Locale(
                    parts.nextToken(),
                    parts.hasMoreTokens() ? parts.nextToken() : "",
                    parts.hasMoreTokens() ? parts.nextToken() : "");
        }
    }
}
