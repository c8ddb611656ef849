/** Conditions that join others, and the task that tests one. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions.logic;

import org.jspecify.annotations.NullMarked;
