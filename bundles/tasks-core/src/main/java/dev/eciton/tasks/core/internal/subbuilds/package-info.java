/** Tasks that run targets in a new project. */
@NullMarked
package dev.eciton.tasks.core.internal.subbuilds;

import org.jspecify.annotations.NullMarked;
