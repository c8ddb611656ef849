/** How a program runs builds. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
