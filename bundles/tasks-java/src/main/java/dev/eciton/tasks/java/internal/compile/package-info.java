/** The task that compiles Java sources. */
@NullMarked
package dev.eciton.tasks.java.internal.compile;

import org.jspecify.annotations.NullMarked;
