/** From an element to a configured object. */
@NullMarked
package dev.eciton.engine.internal.bind;

import org.jspecify.annotations.NullMarked;
