/** Running a program on behalf of a task, and redirecting its input and output. */
@Export
@Version("1.1.0")
@NullMarked
package dev.eciton.tasks.process;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
