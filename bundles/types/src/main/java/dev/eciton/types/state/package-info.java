/** Content hashes and saved state, for the stock libraries that spare work. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.types.state;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
