/** Conditions on the system, the JVM and the definitions at hand. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions.platform;

import org.jspecify.annotations.NullMarked;
