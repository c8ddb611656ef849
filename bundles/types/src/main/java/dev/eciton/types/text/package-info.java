/** Text formats that several stock libraries write. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.types.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
