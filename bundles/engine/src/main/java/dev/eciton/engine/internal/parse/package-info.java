/** From bytes to a tree of located elements. */
@NullMarked
package dev.eciton.engine.internal.parse;

import org.jspecify.annotations.NullMarked;
