/** The life cycle of tasks and the order of targets. */
@NullMarked
package dev.eciton.engine.internal.run;

import org.jspecify.annotations.NullMarked;
