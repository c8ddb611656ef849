package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.JdkInternals;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;

/** The handlers and levels of {@code java.util.logging}, which this class does not start if no build has. */
final class Logging implements Snapshot {
    private final JdkInternals jdk;
    private final Set<Handler> handlers = new HashSet<>();
    private final Map<String, Level> levels = new HashMap<>();

    Logging(JdkInternals jdk) {
        this.jdk = jdk;
        for (Logger logger : loggers()) {
            levels.put(logger.getName(), logger.getLevel());
            Collections.addAll(handlers, logger.getHandlers());
        }
    }

    @Override
    public void compare(Findings findings) throws IOException {
        List<Logger> loggers = loggers();
        if (findings.mayUndo() && !loggers.isEmpty()) {
            loggers.forEach(logger -> logger.setUseParentHandlers(true));
            // This closes the handlers, as the JDK does at exit.
            LogManager.getLogManager().readConfiguration();
            return;
        }
        for (Logger logger : loggers) {
            for (Handler handler : logger.getHandlers()) {
                if (!handlers.contains(handler)
                        && !(logger.getName().isEmpty() && handler.getClass() == ConsoleHandler.class)) {
                    findings.left("a java.util.logging handler", handler);
                }
            }
            Level usual = logger.getName().isEmpty() ? Level.INFO : null;
            if (!Objects.equals(logger.getLevel(), levels.getOrDefault(logger.getName(), usual))) {
                findings.left("a level for the logger \"" + logger.getName() + "\"", null);
            }
        }
    }

    private List<Logger> loggers() {
        if (jdk.used("java.util.logging.LogManager").isEmpty()) {
            return List.of();
        }
        LogManager manager = LogManager.getLogManager();
        return Collections.list(manager.getLoggerNames()).stream()
                .map(manager::getLogger)
                .filter(Objects::nonNull)
                .toList();
    }
}
