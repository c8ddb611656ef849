package dev.eciton.antunit.internal.listeners;

import dev.eciton.antunit.internal.log.LogLevel;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A listener that can write one report for each build file. */
public abstract class ReportListener extends ProjectComponent implements TestListener {
    private @Nullable File toDir;
    private int logLevel = -1;

    @Doc("The folder for the reports; the base folder by default.")
    public void setToDir(File folder) {
        toDir = folder;
    }

    @Doc("The least important level of the tests' log to include; none by default.")
    public void setLogLevel(ReportedLevel level) {
        logLevel = level.getIndex() == 0 ? -1 : LogLevel.priorityOf(level.toString());
    }

    final String logOf(SuiteResult suite) {
        return suite.log().text(logLevel, false);
    }

    /** The build file's path below the base folder, with dots for slashes. */
    final String nameOf(SuiteResult suite) {
        Path base = getProject().getBaseDir().toPath();
        Path file = suite.file().toPath();
        Path shown = file.startsWith(base) ? base.relativize(file) : file.subpath(0, file.getNameCount());
        return shown.toString().replace('.', '_').replace(File.separatorChar, '.');
    }

    final void writeReport(SuiteResult suite, String extension, String text) {
        write(
                getProject(),
                new File(toDir == null ? getProject().getBaseDir() : toDir, "TEST-" + nameOf(suite) + extension),
                text);
    }

    static void write(Project project, File file, String text) {
        try {
            FileReplacement.write(project, file.toPath(), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new BuildException("Cannot write the test report " + file + ": " + e, e);
        }
    }

    static String seconds(Duration time) {
        return java.math.BigDecimal.valueOf(time.toMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A log level, or none. */
    public static final class ReportedLevel extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"none", "error", "warn", "warning", "info", "verbose", "debug"};
        }
    }
}
