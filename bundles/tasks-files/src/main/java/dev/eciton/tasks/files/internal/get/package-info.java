/** Downloading. */
@NullMarked
package dev.eciton.tasks.files.internal.get;

import org.jspecify.annotations.NullMarked;
