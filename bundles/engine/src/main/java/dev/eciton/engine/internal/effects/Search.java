package dev.eciton.engine.internal.effects;

import java.nio.file.Path;
import java.util.function.Predicate;

/** The files below a folder that a task was after, as those of a file set. */
public record Search(Path folder, Predicate<Path> wanted) {
    public boolean wants(Path file) {
        return file.startsWith(folder) && !file.equals(folder) && wanted.test(folder.relativize(file));
    }
}
