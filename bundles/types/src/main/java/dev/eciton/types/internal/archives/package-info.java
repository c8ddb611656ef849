/** The entries of zip and tar files, and compressed resources. Only this package touches the compression libraries. */
@NullMarked
package dev.eciton.types.internal.archives;

import org.jspecify.annotations.NullMarked;
