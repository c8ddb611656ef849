/** The {@code <cached>} task. */
@NullMarked
package dev.eciton.cache.internal.block;

import org.jspecify.annotations.NullMarked;
