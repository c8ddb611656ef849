/** Patterns, and the walk of a folder that they guide. */
@NullMarked
package dev.eciton.types.internal.scan;

import org.jspecify.annotations.NullMarked;
