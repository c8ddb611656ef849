/** Tasks that decide whether, when and on which thread other tasks run. */
@NullMarked
package dev.eciton.tasks.core.internal.flow;

import org.jspecify.annotations.NullMarked;
