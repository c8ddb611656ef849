package dev.eciton.shell.internal.console;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Where the console's commands come from. */
interface Source extends Closeable {
    /** What builds read. */
    InputStream keyboard();

    /** What commands write to in place of one of the process's streams. Closing it leaves that stream open. */
    OutputStream output(PrintStream stream);

    /** Runs commands until the input ends or the interpreter is told to exit. */
    void feed(Interpreter interpreter) throws IOException, InterruptedException;
}
