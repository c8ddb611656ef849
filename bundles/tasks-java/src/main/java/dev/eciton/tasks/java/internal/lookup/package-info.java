/** Finds classes and sources on the compiler's paths, as the compiler does. */
@NullMarked
package dev.eciton.tasks.java.internal.lookup;

import org.jspecify.annotations.NullMarked;
