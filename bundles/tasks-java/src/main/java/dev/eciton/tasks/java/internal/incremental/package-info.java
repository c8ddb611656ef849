/** Decides which sources to compile, so that the result is that of a clean build. */
@NullMarked
package dev.eciton.tasks.java.internal.incremental;

import org.jspecify.annotations.NullMarked;
