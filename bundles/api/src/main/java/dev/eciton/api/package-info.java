/** What the author of a task, a type or a listener compiles against. Names follow Ant's. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
