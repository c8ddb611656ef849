/** The task that writes tar files. */
@NullMarked
package dev.eciton.tasks.archives.internal.tar;

import org.jspecify.annotations.NullMarked;
