/** Tasks that talk to the user or record what the build says. */
@NullMarked
package dev.eciton.tasks.core.internal.console;

import org.jspecify.annotations.NullMarked;
