/** Targets, their order, and running them in turn or side by side. */
@NullMarked
package dev.eciton.engine.internal.targets;

import org.jspecify.annotations.NullMarked;
