/** What chooses files and resources, and what orders them. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.types.selectors;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
