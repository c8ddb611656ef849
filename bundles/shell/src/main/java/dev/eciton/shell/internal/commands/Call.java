package dev.eciton.shell.internal.commands;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;

/** One use of a command: its arguments, and the streams that Gogo gave it, which any thread can use. */
final class Call implements AutoCloseable {
    private final CommandSession session;
    private final List<String> arguments;
    private final Context context;
    private final Process process = Process.Utils.current();
    private final boolean foreground = Job.Utils.current().status() != Job.Status.Background;
    private final PrintStream out;
    private final PrintStream err;

    Call(CommandSession session, List<String> arguments, Relay relay) {
        this.session = session;
        this.arguments = arguments;
        context = Context.of(session);
        out = relay.output(process.out());
        err = relay.output(process.err());
        context.countForeground(foreground ? 1 : 0);
    }

    List<String> arguments() {
        return arguments;
    }

    Context context() {
        return context;
    }

    Path folder() {
        return session.currentDir();
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** A pipe or a redirection if there is one; else the keyboard, which the background does not get. */
    InputStream in() {
        if (!process.isTty(0)) {
            return process.in();
        }
        return foreground ? session.getKeyboard() : InputStream.nullInputStream();
    }

    /** Whether this command has a terminal to itself. */
    boolean ownsTerminal() {
        return context.terminal() && foreground && process.isTty(1) && process.isTty(2);
    }

    void print(List<String> lines) {
        lines.forEach(out::println);
    }

    void fail(String message) {
        err.println(message);
        exitWith(1);
    }

    /** Sets the status that Gogo's {@code &&} and {@code ||} go by. */
    void exitWith(int code) {
        if (code != 0) {
            process.error(code);
            context.noteFailure();
        }
    }

    @Override
    public void close() {
        try {
            out.flush();
            err.flush();
        } finally {
            context.countForeground(foreground ? -1 : 0);
        }
    }
}
