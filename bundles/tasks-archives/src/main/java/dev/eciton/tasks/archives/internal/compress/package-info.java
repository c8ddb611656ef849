/** The tasks that compress and expand a single file. */
@NullMarked
package dev.eciton.tasks.archives.internal.compress;

import org.jspecify.annotations.NullMarked;
