package dev.eciton.engine.internal.streams;

import dev.eciton.engine.internal.context.UnlockedPrintStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Hands every call to the stream that is right for the calling thread. */
final class RoutedPrintStream extends UnlockedPrintStream implements StandIn {
    private final PrintStream host;
    private final BooleanSupplier inUse;
    private final Supplier<PrintStream> route;

    RoutedPrintStream(PrintStream host, BooleanSupplier inUse, Supplier<PrintStream> route) {
        this.host = host;
        this.inUse = inUse;
        this.route = route;
    }

    PrintStream host() {
        return host;
    }

    @Override
    public Object get() {
        return host;
    }

    @Override
    public boolean getAsBoolean() {
        return inUse.getAsBoolean();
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
