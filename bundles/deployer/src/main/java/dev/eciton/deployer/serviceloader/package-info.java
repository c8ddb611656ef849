/** What the classes of a {@code ServiceLoader}'s user are rewritten to call. It is no API. */
@Export(attribute = {"eciton.internal=true", "mandatory:=eciton.internal"})
@Version("0.1.0")
@NullMarked
package dev.eciton.deployer.serviceloader;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
