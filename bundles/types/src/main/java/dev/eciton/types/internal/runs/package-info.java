/** What a type keeps from its first use, and for how long. */
@NullMarked
package dev.eciton.types.internal.runs;

import org.jspecify.annotations.NullMarked;
