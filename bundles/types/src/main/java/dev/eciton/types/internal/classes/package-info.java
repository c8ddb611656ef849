/** Finding classes and resources on a class path. */
@NullMarked
package dev.eciton.types.internal.classes;

import org.jspecify.annotations.NullMarked;
