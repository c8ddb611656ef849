package dev.eciton.engine.internal.streams;

import dev.eciton.engine.internal.context.UnlockedPrintStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/** Hands every call to the stream that is right for the calling thread. */
final class RoutedPrintStream extends UnlockedPrintStream {
    private final PrintStream host;
    private final Supplier<PrintStream> route;

    RoutedPrintStream(PrintStream host, Supplier<PrintStream> route) {
        this.host = host;
        this.route = route;
    }

    PrintStream host() {
        return host;
    }

    @Override
    protected void text(String text) {
        route.get().print(text);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        route.get().write(bytes, offset, length);
    }

    @Override
    public void flush() {
        route.get().flush();
    }

    @Override
    public boolean checkError() {
        return route.get().checkError();
    }
}
