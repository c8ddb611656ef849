package dev.eciton.engine.internal.context;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hands every call to the stream that is right for the calling thread. It takes no lock of its own, as a plain
 * {@link PrintStream} would, so one build's slow listener cannot hold up another build's output.
 */
final class RoutedPrintStream extends PrintStream {
    private final PrintStream host;
    private final Supplier<PrintStream> route;

    RoutedPrintStream(PrintStream host, Supplier<PrintStream> route) {
        super(host, false, Charset.defaultCharset());
        this.host = host;
        this.route = route;
    }

    PrintStream host() {
        return host;
    }

    @Override
    public void write(int value) {
        route.get().write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        route.get().write(bytes, offset, length);
    }

    @Override
    public void flush() {
        route.get().flush();
    }

    /** The streams are shared, so closing only flushes. */
    @Override
    public void close() {
        flush();
    }

    @Override
    public boolean checkError() {
        return route.get().checkError();
    }

    @Override
    public void print(boolean value) {
        route.get().print(value);
    }

    @Override
    public void print(char value) {
        route.get().print(value);
    }

    @Override
    public void print(int value) {
        route.get().print(value);
    }

    @Override
    public void print(long value) {
        route.get().print(value);
    }

    @Override
    public void print(float value) {
        route.get().print(value);
    }

    @Override
    public void print(double value) {
        route.get().print(value);
    }

    @Override
    public void print(char[] value) {
        route.get().print(value);
    }

    @Override
    public void print(@Nullable String value) {
        route.get().print(value);
    }

    @Override
    public void print(@Nullable Object value) {
        route.get().print(value);
    }

    @Override
    public void println() {
        route.get().println();
    }

    @Override
    public void println(boolean value) {
        route.get().println(value);
    }

    @Override
    public void println(char value) {
        route.get().println(value);
    }

    @Override
    public void println(int value) {
        route.get().println(value);
    }

    @Override
    public void println(long value) {
        route.get().println(value);
    }

    @Override
    public void println(float value) {
        route.get().println(value);
    }

    @Override
    public void println(double value) {
        route.get().println(value);
    }

    @Override
    public void println(char[] value) {
        route.get().println(value);
    }

    @Override
    public void println(@Nullable String value) {
        route.get().println(value);
    }

    @Override
    public void println(@Nullable Object value) {
        route.get().println(value);
    }

    @Override
    public PrintStream format(String format, @Nullable Object... arguments) {
        route.get().format(format, arguments);
        return this;
    }

    @Override
    public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        route.get().format(locale, format, arguments);
        return this;
    }
}
