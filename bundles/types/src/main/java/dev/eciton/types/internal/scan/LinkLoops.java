package dev.eciton.types.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends the loops that links make in a walk: a link may lead only so often into one folder under one name. */
final class LinkLoops {
    /** Several loops in one tree multiply, so that the rule alone could take hours. */
    private static final int MOST_ROUNDS = 20_000;

    private final int levels;
    private final List<Step> way = new ArrayList<>();
    private int rounds;

    private record Step(@Nullable Path name, Object folder) {}

    LinkLoops(int levels) {
        this.levels = Math.max(levels, 1);
    }

    /** Steps into a folder, unless it is a link that has gone round often enough. */
    boolean enter(Path folder, BasicFileAttributes attributes, boolean link) {
        Step step = new Step(folder.getFileName(), identity(folder, attributes));
        if (link && way.stream().anyMatch(earlier -> earlier.folder().equals(step.folder()))) {
            if (Collections.frequency(way, step) >= levels || ++rounds > MOST_ROUNDS) {
                return false;
            }
        }
        way.add(step);
        return true;
    }

    void leave() {
        way.remove(way.size() - 1);
    }

    private static Object identity(Path folder, BasicFileAttributes attributes) {
        try {
            return attributes.fileKey() != null ? attributes.fileKey() : folder.toRealPath();
        } catch (IOException e) {
            return folder;
        }
    }
}
