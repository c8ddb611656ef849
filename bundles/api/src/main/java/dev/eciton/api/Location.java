package dev.eciton.api;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A place in a build file. Lines and columns count from 1; 0 means unknown. Immutable. */
public final class Location implements Serializable {
    /** The location of something that comes from no file. */
    public static final Location UNKNOWN_LOCATION = new Location(null, 0, 0);

    private static final long serialVersionUID = 1L;

    private final @Nullable String fileName;
    private final int lineNumber;
    private final int columnNumber;
    private final transient @Nullable IntFunction<Optional<String>> source;

    public Location(@Nullable String fileName) {
        this(fileName, 0, 0);
    }

    public Location(@Nullable String fileName, int lineNumber, int columnNumber) {
        this(fileName, lineNumber, columnNumber, null);
    }

    /** A location that can quote its line: {@code source} maps a line number to that line's text. */
    public Location(
            @Nullable String fileName,
            int lineNumber,
            int columnNumber,
            @Nullable IntFunction<Optional<String>> source) {
        this.fileName = fileName;
        this.lineNumber = lineNumber;
        this.columnNumber = columnNumber;
        this.source = source;
    }

    /** The absolute path or the URL of the file. */
    public @Nullable String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public int getColumnNumber() {
        return columnNumber;
    }

    /** The text of the line, as it was when the file was read. */
    public Optional<String> getSourceLine() {
        return source == null || lineNumber < 1 ? Optional.empty() : source.apply(lineNumber);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location that
                && Objects.equals(fileName, that.fileName)
                && lineNumber == that.lineNumber
                && columnNumber == that.columnNumber;
    }

    @Override
    public int hashCode() {
        return Objects.hash(fileName, lineNumber, columnNumber);
    }

    /** Gives {@code "file:line:column: "}, ready to stand before a message, or nothing if the file is unknown. */
    @Override
    public String toString() {
        if (fileName == null) {
            return "";
        }
        return fileName + (lineNumber > 0 ? ":" + lineNumber : "")
                + (lineNumber > 0 && columnNumber > 0 ? ":" + columnNumber : "") + ": ";
    }
}
