/** What the deployer and the Ant bridge share, to give generated bundles the class loaders that Ant's tasks expect. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.deployer.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
