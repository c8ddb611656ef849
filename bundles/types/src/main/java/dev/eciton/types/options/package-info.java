/** Attributes, nested elements and views of collections that many stock tasks and types share. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.types.options;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
