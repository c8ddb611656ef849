/** What the test tasks share with the command line and the loggers. It is not for other bundles, and may change. */
@Export
@Version("0.1.0")
@NullMarked
package dev.eciton.api.tests;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
