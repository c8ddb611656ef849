/** The selector that remembers files from one build to the next. */
@NullMarked
package dev.eciton.types.internal.modified;

import org.jspecify.annotations.NullMarked;
