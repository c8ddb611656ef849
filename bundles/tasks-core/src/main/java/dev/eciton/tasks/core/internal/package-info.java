/** The library of core tasks, and what its packages share. */
@NullMarked
package dev.eciton.tasks.core.internal;

import org.jspecify.annotations.NullMarked;
