package dev.eciton.engine.internal.context;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.library.Definition;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An antlib that is being read.
 *
 * @param classes where its definitions find their classes, unless they name a class path
 * @param sink where its definitions go, or null for the project's own
 */
public record AntlibScope(ClassSpace classes, @Nullable Consumer<Definition> sink) {}
