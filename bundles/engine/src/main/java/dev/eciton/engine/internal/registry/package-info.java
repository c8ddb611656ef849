/** From a name to a definition. */
@NullMarked
package dev.eciton.engine.internal.registry;

import org.jspecify.annotations.NullMarked;
