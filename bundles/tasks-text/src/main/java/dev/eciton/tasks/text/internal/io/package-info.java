/** Readers and edits that the text tasks and the filters share. */
@NullMarked
package dev.eciton.tasks.text.internal.io;

import org.jspecify.annotations.NullMarked;
