/** Resources that are compressed, or an entry of an archive. */
@NullMarked
package dev.eciton.types.internal.archives;

import org.jspecify.annotations.NullMarked;
