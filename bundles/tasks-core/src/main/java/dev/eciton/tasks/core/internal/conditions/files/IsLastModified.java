package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.DatePatterns;
import dev.eciton.types.Resource;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@Doc("Compares the time at which the nested resource was last changed with a given time.")
public final class IsLastModified extends ProjectComponent implements Condition {
    private static final List<String> USUAL_PATTERNS = List.of("MM/dd/yyyy hh:mm a", "MM/dd/yyyy hh:mm:ss a");

    private final List<Resource> resources = new ArrayList<>();
    private @Nullable Long millis;
    private @Nullable String datetime;
    private @Nullable String pattern;
    private @Nullable Mode mode;

    @Doc("The resource.")
    public void add(Resource nested) {
        resources.add(nested);
    }

    @Doc("The time, in milliseconds since 1970.")
    public void setMillis(long millis) {
        this.millis = millis;
    }

    @Doc("The time as text, or now.")
    public void setDatetime(String datetime) {
        this.datetime = datetime;
    }

    @Doc("The format of datetime; by default MM/dd/yyyy hh:mm a, with or without seconds.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("How the resource's time must stand to the given one; equals by default.")
    public void setMode(Mode mode) {
        this.mode = mode;
    }

    @Override
    public boolean eval() {
        if (millis != null && datetime != null) {
            throw new BuildException("<islastmodified> has both millis and datetime: remove one");
        }
        long expected = millis != null
                ? millis
                : parse(Attributes.required(datetime, "<islastmodified> needs the attribute millis or datetime"));
        long actual = Attributes.single(
                        resources,
                        "<islastmodified> holds no resource: nest one in it",
                        "<islastmodified> holds more than one resource: test each by itself")
                .getLastModified();
        log("expected timestamp: " + expected + ", actual timestamp: " + actual, Project.MSG_VERBOSE);
        return switch (mode == null ? "" : mode.toString()) {
            case "before" -> actual < expected;
            case "not-before" -> actual >= expected;
            case "after" -> actual > expected;
            case "not-after" -> actual <= expected;
            default -> actual == expected;
        };
    }

    private long parse(String text) {
        if (text.equalsIgnoreCase("now")) {
            return System.currentTimeMillis();
        }
        List<String> patterns = pattern == null ? USUAL_PATTERNS : List.of(pattern);
        for (String candidate : patterns) {
            Date parsed = DatePatterns.format(candidate, Locale.US).parse(text, new ParsePosition(0));
            if (parsed != null) {
                return parsed.toInstant().toEpochMilli();
            }
        }
        throw new BuildException("datetime=\"" + text + "\" is no date")
                .withHint("Write it as " + String.join(" or ", patterns) + ".");
    }

    /** How two times are compared. */
    public static final class Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"equals", "before", "after", "not-before", "not-after"};
        }
    }
}
