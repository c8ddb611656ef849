/** Tasks that change how the rest of a build behaves. */
@NullMarked
package dev.eciton.tasks.core.internal.settings;

import org.jspecify.annotations.NullMarked;
