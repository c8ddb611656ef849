/** Writing, copying and comparing files and resources without losing any. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.types.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
