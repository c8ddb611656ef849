package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.CalendarUnit;
import dev.eciton.tasks.core.internal.DatePatterns;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Doc("A change to one entry of a property file.")
public final class PropertyEntry extends ProjectComponent {
    private @Nullable String key;
    private @Nullable String value;
    private @Nullable String initial;
    private @Nullable ValueType type;
    private @Nullable Operation operation;
    private @Nullable String pattern;
    private @Nullable CalendarUnit unit;

    @Doc("The entry's key.")
    public void setKey(String key) {
        this.key = key;
    }

    @Doc("The value to set, add or subtract.")
    public void setValue(String value) {
        this.value = value;
    }

    @Doc("The value of an entry that the file lacks; for a date it may be now.")
    public void setDefault(String initial) {
        this.initial = initial;
    }

    @Doc("How to read the value; string by default.")
    public void setType(ValueType type) {
        this.type = type;
    }

    @Doc("What to do; = by default.")
    public void setOperation(Operation operation) {
        this.operation = operation;
    }

    @Doc("The format of an int or a date.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("The unit of what is added to a date; day by default.")
    public void setUnit(CalendarUnit unit) {
        this.unit = unit;
    }

    void applyTo(PropertyDocument document) {
        String name = Attributes.required(key, "<entry> needs the attribute key");
        String action = operation == null ? "=" : operation.toString();
        if (action.equals("del")) {
            document.remove(name);
            return;
        }
        if (value == null && initial == null) {
            throw new BuildException("The entry " + name + " needs the attribute value or default", getLocation());
        }
        int sign = action.equals("=") ? 0 : action.equals("+") ? 1 : -1;
        String start = startingValue(document.get(name), sign);
        document.put(
                name,
                switch (type == null ? "string" : type.toString()) {
                    case "int" -> number(start, sign);
                    case "date" -> date(start, sign);
                    default -> string(start, sign);
                });
    }

    private @Nullable String startingValue(@Nullable String old, int sign) {
        if (old == null && initial != null) {
            return initial;
        }
        return sign == 0 && value != null ? value : old;
    }

    private String string(@Nullable String start, int sign) {
        if (sign < 0) {
            throw new BuildException(
                    "The entry " + key + " is a string, and cannot be subtracted from: set type to int or date",
                    getLocation());
        }
        if (pattern != null) {
            throw new BuildException(
                    "The entry " + key + " is a string, and takes no pattern: set type to int or date", getLocation());
        }
        return (start == null ? "" : start) + (sign == 0 || value == null ? "" : value);
    }

    private String number(@Nullable String start, int sign) {
        DecimalFormat format;
        try {
            format = new DecimalFormat(
                    pattern == null ? "#,##0" : pattern, DecimalFormatSymbols.getInstance(userLocale()));
        } catch (IllegalArgumentException e) {
            throw new BuildException("Invalid number pattern \"" + pattern + "\" (key: " + key + ")", e, getLocation());
        }
        return format.format(parse(format, start, 0) + (sign == 0 ? 0 : sign * parse(format, value, 1)));
    }

    private static Locale userLocale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    private long parse(DecimalFormat format, @Nullable String text, long fallback) {
        if (text == null) {
            return fallback;
        }
        try {
            return format.parse(text).longValue();
        } catch (ParseException e) {
            log("\"" + text + "\" is not a number; using " + fallback + " (key: " + key + ")", Project.MSG_WARN);
            return fallback;
        }
    }

    private String date(@Nullable String start, int sign) {
        SimpleDateFormat format = DatePatterns.format(pattern == null ? "yyyy/MM/dd HH:mm" : pattern, userLocale());
        Instant time = Instant.now();
        if (start != null && !start.equals("now")) {
            try {
                time = format.parse(start).toInstant();
            } catch (ParseException e) {
                log(
                        "\"" + start + "\" is not a date like " + format.toPattern() + "; using now (key: " + key + ")",
                        Project.MSG_WARN);
            }
        }
        if (sign != 0) {
            try {
                time = CalendarUnit.add(
                        time, sign * Integer.parseInt(String.valueOf(value)), unit, format.getTimeZone());
            } catch (NumberFormatException e) {
                throw new BuildException(
                        "The entry " + key + " moves a date by \"" + value + "\": give a whole number",
                        e,
                        getLocation());
            }
        }
        return format.format(Date.from(time));
    }

    /** How a value is read. */
    public static final class ValueType extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"int", "date", "string"};
        }
    }

    /** What is done to an entry. */
    public static final class Operation extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"+", "-", "=", "del"};
        }
    }
}
