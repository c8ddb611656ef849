/** Changing permissions. */
@NullMarked
package dev.eciton.tasks.files.internal.permissions;

import org.jspecify.annotations.NullMarked;
