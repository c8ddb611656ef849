/** Runs tasks from a unit test, and records their events. Start with {@link dev.eciton.testkit.TestKit}. */
@Version("1.0.0")
@NullMarked
package dev.eciton.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
