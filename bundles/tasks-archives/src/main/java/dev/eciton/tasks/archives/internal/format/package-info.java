/** Writes the zip format, compressing on all cores. The JDK's writer takes neither Unix modes nor data that is already compressed, and Commons Compress takes longer to load than a small jar takes to write. */
@NullMarked
package dev.eciton.tasks.archives.internal.format;

import org.jspecify.annotations.NullMarked;
