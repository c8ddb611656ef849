/** The tasks that join and edit text files. */
@NullMarked
package dev.eciton.tasks.text.internal;

import org.jspecify.annotations.NullMarked;
