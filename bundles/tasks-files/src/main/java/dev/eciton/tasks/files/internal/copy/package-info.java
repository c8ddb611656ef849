/** Copying, moving and synchronising. */
@NullMarked
package dev.eciton.tasks.files.internal.copy;

import org.jspecify.annotations.NullMarked;
