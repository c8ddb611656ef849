/** What the deployer asks of the bundle that holds Maven's resolver. It is no API. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.deployer.maven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
