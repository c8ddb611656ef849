package dev.eciton.tasks.core.internal.console;

import dev.eciton.api.Project;
import dev.eciton.tasks.core.internal.LogFile;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/** The log files that {@code <record>} has opened in one build. Each lasts as long as the project that opened it. */
public final class Recorders {
    private final Map<File, Open> files = new HashMap<>();

    private Recorders() {}

    static Recorders of(Project project) {
        return project.getBuild().getState(Recorders.class, Recorders::new);
    }

    /** Closes the log files of a sub-build that has ended. */
    public static void closeThoseOf(Project project) {
        of(project).close(project);
    }

    synchronized LogFile open(Project project, File file, boolean append) throws IOException {
        Open known = files.get(file);
        if (known != null) {
            return known.log();
        }
        LogFile log = new LogFile(project, file, append);
        files.put(file, new Open(project, log));
        project.addBuildListener(log);
        project.getBuild().onClose(log);
        return log;
    }

    private synchronized void close(Project project) {
        for (Iterator<Open> all = files.values().iterator(); all.hasNext(); ) {
            Open open = all.next();
            if (open.project().equals(project)) {
                all.remove();
                open.log().close();
            }
        }
    }

    private record Open(Project project, LogFile log) {}
}
