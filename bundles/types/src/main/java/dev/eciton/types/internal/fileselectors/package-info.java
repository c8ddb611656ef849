/** The stock selectors of files. */
@NullMarked
package dev.eciton.types.internal.fileselectors;

import org.jspecify.annotations.NullMarked;
