/** The tasks that unpack archives. */
@NullMarked
package dev.eciton.tasks.archives.internal.unpack;

import org.jspecify.annotations.NullMarked;
