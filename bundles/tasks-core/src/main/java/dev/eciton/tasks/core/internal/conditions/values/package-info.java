/** Conditions on texts, properties and references. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions.values;

import org.jspecify.annotations.NullMarked;
