/**
 * All that the thin client and the daemon share: where they meet, and what they say. It is on the client's timed path,
 * so it has no lambdas.
 */
@Export
@Version("0.2.0")
@NullMarked
package dev.eciton.protocol;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
