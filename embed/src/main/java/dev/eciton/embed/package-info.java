/** Starts Eciton inside a plain Java program. */
@Version("1.0.0")
@NullMarked
package dev.eciton.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
