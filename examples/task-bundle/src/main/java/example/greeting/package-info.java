/** The service that the task needs. It is exported, so another bundle can provide a better one. */
@Export
@Version("1.0.0")
@NullMarked
package example.greeting;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
