package dev.eciton.shell.internal.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;

/** Commands from a pipe or a file, with no prompt. */
final class Script implements Source {
    private static final int COLUMNS = 80;

    private final BufferedReader lines;

    Script(InputStream in) {
        lines = new BufferedReader(new InputStreamReader(in, Charset.defaultCharset()));
    }

    /** Nothing: a build must not take the commands that follow it. */
    @Override
    public InputStream keyboard() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream output(PrintStream stream) {
        return new Screen(stream, () -> null);
    }

    @Override
    public void feed(Interpreter interpreter) throws IOException, InterruptedException {
        // Gogo's ls and clear ask a terminal for its width, whether or not there is one.
        Terminal none = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        none.setSize(new Size(COLUMNS, 0));
        interpreter.session().put(Shell.VAR_TERMINAL, none);
        while (!interpreter.exiting()) {
            String command = nextCommand();
            if (command == null) {
                break;
            }
            interpreter.execute(command);
        }
        interpreter.awaitBackground();
    }

    /** A line, and those that it takes to close its quotes and brackets. */
    private @Nullable String nextCommand() throws IOException {
        String command = lines.readLine();
        while (command != null && isOpen(command)) {
            String more = lines.readLine();
            if (more == null) {
                break;
            }
            command += "\n" + more;
        }
        return command;
    }

    private static boolean isOpen(String command) {
        try {
            new Parser(command).program();
            return false;
        } catch (SyntaxError e) {
            return e instanceof EOFError;
        }
    }

    @Override
    public void close() {
        // The stream is the process's.
    }
}
