/** Rewrites calls that would end the JVM, or that ask where a class is on disk. */
@NullMarked
package dev.eciton.deployer.internal.weaving;

import org.jspecify.annotations.NullMarked;
