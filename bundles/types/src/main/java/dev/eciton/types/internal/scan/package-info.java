/** Include and exclude patterns, and the walk of a folder that they steer. */
@NullMarked
package dev.eciton.types.internal.scan;

import org.jspecify.annotations.NullMarked;
