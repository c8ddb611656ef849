/** OSGi Connect, by which a bundle has a class loader that the framework did not make. */
@NullMarked
package dev.eciton.launcher.connect;

import org.jspecify.annotations.NullMarked;
