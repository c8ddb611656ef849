/** Paths, file sets and the other types that tasks take as nested elements. Names follow Ant's. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.types;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
