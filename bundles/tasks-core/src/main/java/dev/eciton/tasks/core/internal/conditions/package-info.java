/** Conditions, and the tasks that turn one into a property. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions;

import org.jspecify.annotations.NullMarked;
