/** How a bundle publishes definitions, and how tools look them up. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.api.library;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
