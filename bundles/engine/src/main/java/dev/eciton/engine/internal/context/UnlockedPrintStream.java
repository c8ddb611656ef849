package dev.eciton.engine.internal.context;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A print stream that hands all text to one method and all bytes to another. It takes no lock, as a plain
 * {@link PrintStream} would, so a slow listener holds up only the thread that called it.
 */
public abstract class UnlockedPrintStream extends PrintStream {
    protected UnlockedPrintStream() {
        super(OutputStream.nullOutputStream(), false, Charset.defaultCharset());
    }

    protected abstract void text(String text);

    @Override
    public abstract void write(byte[] bytes, int offset, int length);

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    /** The streams are shared, so closing only flushes. */
    @Override
    public void close() {
        flush();
    }

    @Override
    public void print(boolean value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(char value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(int value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(long value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(float value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(double value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(char[] value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(@Nullable String value) {
        text(String.valueOf(value));
    }

    @Override
    public void print(@Nullable Object value) {
        text(String.valueOf(value));
    }

    @Override
    public void println() {
        text(System.lineSeparator());
    }

    @Override
    public void println(boolean value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(char value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(int value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(long value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(float value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(double value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(char[] value) {
        text(String.valueOf(value) + System.lineSeparator());
    }

    @Override
    public void println(@Nullable String value) {
        text(value + System.lineSeparator());
    }

    @Override
    public void println(@Nullable Object value) {
        text(value + System.lineSeparator());
    }

    @Override
    public PrintStream format(String format, @Nullable Object... arguments) {
        return format(Locale.getDefault(Locale.Category.FORMAT), format, arguments);
    }

    @Override
    public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
        text(new Formatter(locale).format(format, arguments).toString());
        return this;
    }
}
