package dev.eciton.tasks.core.internal;

import dev.eciton.api.Project;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The time that a build stamps on its output, which a reproducible build can fix. */
public final class BuildClock {
    private static final String EPOCH_VARIABLE = "SOURCE_DATE_EPOCH";
    private static final String ISO_PROPERTY = "ant.tstamp.now.iso";
    private static final String SECONDS_PROPERTY = "ant.tstamp.now";

    private BuildClock() {}

    /** The time of {@link #sourceDate}; or in the local zone, the time that a property fixes or the present. */
    public static ZonedDateTime now(Project project) {
        return sourceDate(project)
                .orElseGet(() -> parse(project, ISO_PROPERTY, project.getProperty(ISO_PROPERTY), Instant::parse)
                        .or(() -> parse(
                                project, SECONDS_PROPERTY, project.getProperty(SECONDS_PROPERTY), BuildClock::seconds))
                        .orElseGet(Instant::now)
                        .atZone(ZoneId.systemDefault()));
    }

    /** The time that the environment fixes, in UTC. */
    public static Optional<ZonedDateTime> sourceDate(Project project) {
        project.getBuild().getRecorder().variable(EPOCH_VARIABLE);
        String epoch = project.getBuild().getEnvironment().get(EPOCH_VARIABLE);
        return parse(project, EPOCH_VARIABLE, epoch, BuildClock::seconds).map(time -> time.atZone(ZoneId.of("UTC")));
    }

    private static Instant seconds(String text) {
        return Instant.ofEpochSecond(Long.parseLong(text.trim()));
    }

    private static Optional<Instant> parse(
            Project project, String name, @Nullable String text, Function<String, Instant> parser) {
        try {
            return Optional.ofNullable(text).map(parser).map(time -> Instant.ofEpochMilli(time.toEpochMilli()));
        } catch (NumberFormatException | DateTimeException | ArithmeticException e) {
            String form = name.equals(ISO_PROPERTY) ? "a time such as 1972-04-17T08:07:00Z" : "seconds since 1970";
            project.log(name + " is ignored: \"" + text + "\" is not " + form);
            return Optional.empty();
        }
    }
}
