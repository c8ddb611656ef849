/** The one client for URLs that the stock libraries use. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.types.net;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
