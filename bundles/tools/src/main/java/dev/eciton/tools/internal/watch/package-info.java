/** Builds again when an input changes. */
@NullMarked
package dev.eciton.tools.internal.watch;

import org.jspecify.annotations.NullMarked;
