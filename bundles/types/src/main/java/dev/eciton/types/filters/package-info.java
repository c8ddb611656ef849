/** What changes text on its way from a source to a target. */
@Export
@Version("1.0.0")
@NullMarked
package dev.eciton.types.filters;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
