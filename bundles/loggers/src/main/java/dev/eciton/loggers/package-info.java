/** The stock loggers, for the command line and for programs that want Ant's console format. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.loggers;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
