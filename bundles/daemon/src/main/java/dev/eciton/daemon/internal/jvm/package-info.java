/** Reaches into the JVM, the JDK and the C library, where Java has no API. */
@NullMarked
package dev.eciton.daemon.internal.jvm;

import org.jspecify.annotations.NullMarked;
