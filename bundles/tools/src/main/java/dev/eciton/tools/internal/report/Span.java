package dev.eciton.tools.internal.report;

import dev.eciton.api.Location;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One run of a target, a task or a sub-build. Times are nanoseconds from the start of the build. */
final class Span {
    enum Kind {
        TARGET,
        TASK,
        SUB_BUILD
    }

    final Kind kind;
    final String name;
    final String target;
    final Location location;
    final int lane;
    final int depth;
    final long start;
    /** The span around this one, on the same thread. */
    final @Nullable Span parent;

    private long end;
    private boolean failed;
    private boolean container;

    Span(Kind kind, String name, String target, Location location, int lane, long start, @Nullable Span parent) {
        this.kind = kind;
        this.name = name;
        this.target = target;
        this.location = location;
        this.lane = lane;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.start = start;
        this.parent = parent;
        this.end = start;
    }

    void finish(long time, boolean withFailure) {
        end = time;
        failed = withFailure;
    }

    void markContainer() {
        container = true;
    }

    long duration() {
        return end - start;
    }

    boolean failed() {
        return failed;
    }

    String title() {
        return switch (kind) {
            case TASK -> "<" + name + ">" + (target.isEmpty() ? "" : " in target " + target);
            case TARGET -> "Target " + name;
            case SUB_BUILD -> "Sub-build " + name;
        };
    }

    /** Its file and line, the file relative to a folder that it is in. */
    String placeIn(Path folder) {
        String file = location.getFileName();
        if (file == null) {
            return "";
        }
        String start = folder + File.separator;
        return (file.startsWith(start) ? file.substring(start.length()) : file) + ":" + location.getLineNumber();
    }

    /** Whether other tasks did its work. */
    boolean isContainer() {
        return container;
    }
}
