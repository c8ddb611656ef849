package dev.eciton.loggers;

import dev.eciton.api.BuildLogger;
import java.util.Optional;

/** Makes the stock loggers. Each serves one build. */
public final class Loggers {
    private Loggers() {}

    /** The logger with Ant's console format. It prints nothing until it has been given its streams. */
    public static BuildLogger plain() {
        return new DefaultLogger();
    }

    /** The logger of {@code -silent}: only what tasks print, and failures. */
    public static BuildLogger silent() {
        return new SilentLogger();
    }

    /** The stock logger that stands for one of Ant's classes, if there is one. */
    public static Optional<BuildLogger> forAntClass(String className) {
        return Optional.ofNullable(
                switch (className) {
                    case "org.apache.tools.ant.DefaultLogger" -> new DefaultLogger();
                    case "org.apache.tools.ant.XmlLogger" -> new XmlLogger();
                    case "org.apache.tools.ant.NoBannerLogger" -> new NoBannerLogger();
                    case "org.apache.tools.ant.listener.SilentLogger" -> new SilentLogger();
                    case "org.apache.tools.ant.listener.TimestampedLogger" -> new TimestampedLogger();
                    default -> null;
                });
    }

    /**
     * The text that tells a user of a failure, with no final line break. It has a stack trace if {@code verbose}, or
     * if the cause is a fault in a program and not in the build.
     */
    public static String describe(Throwable failure, boolean verbose) {
        return FailureText.describe(failure, verbose);
    }
}
