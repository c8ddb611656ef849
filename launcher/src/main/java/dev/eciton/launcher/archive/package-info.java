/** Makes the class-data archive with which each JVM starts faster. */
@NullMarked
package dev.eciton.launcher.archive;

import org.jspecify.annotations.NullMarked;
