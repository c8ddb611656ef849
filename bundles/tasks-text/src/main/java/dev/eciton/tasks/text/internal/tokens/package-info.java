/** The filters that work on one token at a time, and {@code <tokenfilter>}, which runs them. */
@NullMarked
package dev.eciton.tasks.text.internal.tokens;

import org.jspecify.annotations.NullMarked;
