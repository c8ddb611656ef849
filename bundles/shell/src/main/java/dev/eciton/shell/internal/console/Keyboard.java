package dev.eciton.shell.internal.console;

import dev.eciton.shell.internal.commands.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.jline.keymap.KeyMap;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Commands typed at a terminal, with line editing, history and completion. */
final class Keyboard implements Source {
    private static final String PROMPT = "eciton> ";

    private final Terminal terminal;
    private final Path history;
    private final Services services;
    private final Context context;
    private final Attributes atPrompt;
    private final Attributes duringCommand;
    private volatile @Nullable LineReader editor;

    private Keyboard(Terminal terminal, Path history, Services services, Context context) {
        this.terminal = terminal;
        this.history = history;
        this.services = services;
        this.context = context;
        atPrompt = new Attributes(terminal.getAttributes());
        duringCommand = new Attributes(atPrompt);
        // At the prompt Ctrl-C is a key, because as a signal it would reach the child processes of background builds.
        atPrompt.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        // JLine reads an unset character as -1, but unsets one only for 0.
        atPrompt.setControlChar(
                Attributes.ControlChar.VEOL, Math.max(0, atPrompt.getControlChar(Attributes.ControlChar.VEOL)));
        // For a command Ctrl-D is a key that ends a line, because Keys could not see an end of input coming.
        duringCommand.setControlChar(Attributes.ControlChar.VEOF, 0);
        duringCommand.setControlChar(Attributes.ControlChar.VEOL, Keys.CTRL_D);
    }

    /** Takes the terminal, or gives nothing if the standard input is none. */
    static Optional<Source> open(Path history, Services services, Context context) {
        Thread thread = Thread.currentThread();
        ClassLoader loader = thread.getContextClassLoader();
        // JLine finds its terminal provider through the context class loader.
        thread.setContextClassLoader(Keyboard.class.getClassLoader());
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .name("eciton")
                    .system(true)
                    .provider("exec")
                    .dumb(false)
                    .nativeSignals(true)
                    .signalHandler(Terminal.SignalHandler.SIG_DFL)
                    .build();
            return Optional.of(new Keyboard(terminal, history, services, context));
        } catch (IOException | IllegalStateException noTerminal) {
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(loader);
        }
    }

    @Override
    public InputStream keyboard() {
        return new Keys();
    }

    @Override
    public OutputStream output(PrintStream stream) {
        return new Screen(stream, () -> editor);
    }

    @Override
    public void feed(Interpreter interpreter) throws InterruptedException {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new Parser())
                .completer(new Completion(interpreter, services, context))
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .build();
        Widget dropLine = () -> {
            throw new UserInterruptException("");
        };
        reader.getKeyMaps().values().forEach(keys -> keys.bind(dropLine, KeyMap.ctrl('C')));
        editor = reader;
        interpreter.session().put(Shell.VAR_TERMINAL, terminal);
        terminal.handle(Terminal.Signal.INT, signal -> interpreter.interruptForeground());
        reader.printAbove("Type \"run\" to build, Tab to complete, \"help\" for the commands, and Ctrl-D to leave.");
        while (!interpreter.exiting()) {
            try {
                interpreter.execute(readLine(reader));
            } catch (UserInterruptException dropped) {
                // Ctrl-C at the prompt drops the line.
            } catch (EndOfFileException end) {
                break;
            }
        }
        interpreter.forgiveFailures();
    }

    private String readLine(LineReader reader) {
        terminal.setAttributes(atPrompt);
        try {
            return reader.readLine(PROMPT);
        } finally {
            terminal.setAttributes(duringCommand);
        }
    }

    @Override
    public void close() throws IOException {
        try (terminal) {
            terminal.setAttributes(atPrompt);
        }
    }
}
