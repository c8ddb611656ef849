package dev.eciton.api.tests;

import dev.eciton.api.library.Definition;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A native test task, which also runs where a {@code <taskdef>} names Ant's class for it. */
public interface StandsForAntsTask {
    /**
     * What such a {@code <taskdef>} says.
     *
     * @param classPath its jars and folders, which may hold JUnit
     * @param original gives the definition of Ant's class, or fails if that cannot be loaded
     */
    record Declaration(List<Path> classPath, Supplier<Definition> original) {}

    void declaredBy(Declaration declaration);
}
