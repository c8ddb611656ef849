/** The command line as a service, and how Eciton's other bundles add flags to it. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
