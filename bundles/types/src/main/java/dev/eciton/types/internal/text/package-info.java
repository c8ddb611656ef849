/** Splitting of lists and paths. */
@NullMarked
package dev.eciton.types.internal.text;

import org.jspecify.annotations.NullMarked;
