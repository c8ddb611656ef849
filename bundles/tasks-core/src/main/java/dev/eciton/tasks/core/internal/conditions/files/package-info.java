/** Conditions on files and other resources. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions.files;

import org.jspecify.annotations.NullMarked;
