/** The entries of zip and tar files. */
@NullMarked
package dev.eciton.types.internal.index;

import org.jspecify.annotations.NullMarked;
