/** Running Java code, in this JVM or in another. It is shared among Eciton's own bundles, and may change. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.tasks.java.jvm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
