/** What the tools share. */
@NullMarked
package dev.eciton.tools.internal;

import org.jspecify.annotations.NullMarked;
