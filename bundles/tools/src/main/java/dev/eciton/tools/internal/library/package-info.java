/** Writes the project of a new task library. */
@NullMarked
package dev.eciton.tools.internal.library;

import org.jspecify.annotations.NullMarked;
