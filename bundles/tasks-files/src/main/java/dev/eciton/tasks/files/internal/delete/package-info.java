/** Deleting. */
@NullMarked
package dev.eciton.tasks.files.internal.delete;

import org.jspecify.annotations.NullMarked;
