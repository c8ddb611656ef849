/** The tasks that create, copy, move and delete files. */
@NullMarked
package dev.eciton.tasks.files.internal;

import org.jspecify.annotations.NullMarked;
