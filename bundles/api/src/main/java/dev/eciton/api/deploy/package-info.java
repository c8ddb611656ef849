/** How jars, class paths and deploy folders become bundles. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.api.deploy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
