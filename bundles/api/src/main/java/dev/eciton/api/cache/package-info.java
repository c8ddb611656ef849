/** How a task lets the output cache restore its result. */
@Export
@Version("1.0.0")
@NullMarked
package dev.eciton.api.cache;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
