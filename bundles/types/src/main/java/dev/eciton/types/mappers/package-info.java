/** What turns the name of a source into the names of its targets. */
@Export
@Version("1.0.0")
@NullMarked
package dev.eciton.types.mappers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
