package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.BuildClock;
import dev.eciton.tasks.core.internal.CalendarUnit;
import dev.eciton.tasks.core.internal.DatePatterns;
import java.text.SimpleDateFormat;
import java.time.ZonedDateTime;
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
        ZonedDateTime now = BuildClock.now(getProject());
        for (Format format : formats) {
            set(Attributes.required(format.property, "<format> needs the attribute property"), format.apply(now));
        }
        set("DSTAMP", text(new SimpleDateFormat("yyyyMMdd", Locale.US), now));
        set("TSTAMP", text(new SimpleDateFormat("HHmm", Locale.US), now));
        set("TODAY", text(new SimpleDateFormat("MMMM d yyyy", Locale.US), now));
    }

    private static String text(SimpleDateFormat format, ZonedDateTime time) {
        format.setTimeZone(TimeZone.getTimeZone(time.getZone()));
        return format.format(Date.from(time.toInstant()));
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

        private String apply(ZonedDateTime now) {
            SimpleDateFormat format = DatePatterns.format(
                    Attributes.required(pattern, "<format> needs the attribute pattern"), parsedLocale());
            format.setTimeZone(timezone != null ? TimeZone.getTimeZone(timezone) : TimeZone.getTimeZone(now.getZone()));
            return format.format(Date.from(CalendarUnit.add(now.toInstant(), offset, unit, TimeZone.getDefault())));
        }

        private Locale parsedLocale() {
            if (locale == null) {
                return Locale.getDefault(Locale.Category.FORMAT);
            }
            StringTokenizer parts = new StringTokenizer(locale, " \t\n\r\f,");
            if (parts.countTokens() < 1 || parts.countTokens() > 3) {
                throw new BuildException(
                        "locale=\"" + locale + "\" is no locale: write language, country and variant, as en,US");
            }
            return new Locale(
                    parts.nextToken(),
                    parts.hasMoreTokens() ? parts.nextToken() : "",
                    parts.hasMoreTokens() ? parts.nextToken() : "");
        }
    }
}
