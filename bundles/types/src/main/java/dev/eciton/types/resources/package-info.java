/** Kinds of resources, what they can do, and collections for tasks to gather them in. */
@Export
@Version("1.0.0")
@NullMarked
package dev.eciton.types.resources;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
