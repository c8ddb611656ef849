/**
 * The zip format, for a writer that compresses on all cores and copies what is compressed already. The JDK's classes
 * know neither Unix modes nor compressed data, and Commons Compress takes longer to load than a small jar to write.
 */
@NullMarked
package dev.eciton.tasks.archives.internal.format;

import org.jspecify.annotations.NullMarked;
