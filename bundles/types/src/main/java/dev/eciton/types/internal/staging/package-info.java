/** Files that are still being written, and their removal. */
@NullMarked
package dev.eciton.types.internal.staging;

import org.jspecify.annotations.NullMarked;
