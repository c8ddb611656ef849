/** What rewritten classes call. It is no API: only an import that names the mandatory attribute is wired to it. */
@Export(attribute = {"eciton.internal=true", "mandatory:=eciton.internal"})
@Version("0.1.0")
@NullMarked
package dev.eciton.deployer.woven;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
