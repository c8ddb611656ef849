/** The shell that {@code --shell} opens on the process's own streams. */
@NullMarked
package dev.eciton.shell.internal.console;

import org.jspecify.annotations.NullMarked;
