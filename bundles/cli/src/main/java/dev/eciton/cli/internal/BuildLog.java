package dev.eciton.cli.internal;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Invocation;
import dev.eciton.loggers.Loggers;
import dev.eciton.loggers.TerminalLogger;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The logger, listeners and input handler that the arguments choose, for one build. */
final class BuildLog implements AutoCloseable, BuildListener {
    private final Arguments arguments;
    private final Invocation invocation;
    private final @Nullable PrintStream file;
    private final PrintStream out;
    private final PrintStream err;
    private volatile @Nullable BuildLogger logger;
    private volatile @Nullable Throwable reported;

    BuildLog(Arguments arguments, Invocation invocation) {
        this.arguments = arguments;
        this.invocation = invocation;
        Optional<String> name = arguments.value(Option.LOG_FILE);
        file = name.isPresent() ? open(invocation.workingDir().resolve(name.get())) : null;
        out = file == null ? invocation.out() : file;
        err = file == null ? invocation.err() : file;
    }

    /** The request, with this log attached. */
    BuildRequest attach(BuildRequest plain) {
        BuildRequest.Builder request = plain.toBuilder().streams(out, err);
        attachLogger(request, plain);
        Optional<Path> logFile = arguments.value(Option.LOG_FILE).map(invocation.workingDir()::resolve);
        plain.fileObserver().ifPresent(observer -> logFile.ifPresent(observer::written));
        request.listener(this);
        for (String name : arguments.values(Option.LISTENER)) {
            Optional<BuildLogger> stock = Loggers.forAntClass(name);
            if (stock.isPresent()) {
                request.listener(stock.get());
            } else {
                request.setUp(project -> project.addBuildListener(make(project, name, BuildListener.class)));
            }
        }
        if (arguments.has(Option.INPUT_HANDLER)) {
            String name = arguments.value(Option.INPUT_HANDLER).orElseThrow();
            request.setUp(project -> project.setInputHandler(make(project, name, InputHandler.class)));
        }
        return request.build();
    }

    PrintStream out() {
        return out;
    }

    @Override
    public void buildFinished(BuildEvent event) {
        if (logger != null && event.getProject().getBuildListeners().contains(logger)) {
            reported = event.getException();
        }
    }

    /** Prints a failure that the logger did not hear of, as when it is the logger that failed. */
    void ensureReported(BuildException failure) {
        if (reported == null) {
            err.println(Loggers.describe(failure, arguments.verbose()));
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
            if (file.checkError()) {
                throw new BuildException("Could not write all of the log file "
                        + arguments.value(Option.LOG_FILE).orElseThrow());
            }
        }
    }

    private void attachLogger(BuildRequest.Builder request, BuildRequest plain) {
        Optional<String> name = arguments.value(Option.LOGGER);
        if (arguments.has(Option.SILENT)) {
            request.listener(configure(Loggers.silent()));
        } else if (name.isPresent()) {
            Loggers.forAntClass(name.get())
                    .ifPresentOrElse(
                            stock -> request.listener(configure(stock)),
                            () -> request.setUp(project ->
                                    project.addBuildListener(configure(make(project, name.get(), BuildLogger.class)))));
        } else if (wantsColour()) {
            TerminalLogger terminal = new TerminalLogger(out, plain.targets());
            request.listener(configure(terminal)).listener(terminal.progressListener());

        } else {
            request.listener(configure(Loggers.plain()));
        }
    }

    private boolean wantsColour() {
        Map<String, String> environment = invocation.environment();
        return invocation.terminal()
                && file == null
                && !arguments.has(Option.EMACS)
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    private BuildLogger configure(BuildLogger chosen) {
        boolean silent = arguments.has(Option.SILENT);
        chosen.setMessageOutputLevel(silent ? Project.MSG_WARN : arguments.level());
        chosen.setOutputPrintStream(out);
        chosen.setErrorPrintStream(err);
        chosen.setEmacsMode(silent || arguments.has(Option.EMACS));
        logger = chosen;
        return chosen;
    }

    private static <T> T make(Project project, String className, Class<T> role) {
        return project.getDefinitions()
                .instantiate(className, project.getBuild().getClassSpace(), role);
    }

    private static PrintStream open(Path path) {
        try {
            return new PrintStream(new FileOutputStream(path.toFile()), true, Charset.defaultCharset());
        } catch (IOException e) {
            throw new BuildException("Cannot write the log to " + e.getMessage(), e)
                    .withHint("Give -logfile a file in a folder that exists and can be written.");
        }
    }
}
