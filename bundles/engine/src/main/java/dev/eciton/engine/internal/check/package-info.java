/** Finding faults without running anything. */
@NullMarked
package dev.eciton.engine.internal.check;

import org.jspecify.annotations.NullMarked;
