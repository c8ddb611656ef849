/** Puts back what a build has changed in the JVM, and finds what cannot be put back. */
@NullMarked
package dev.eciton.daemon.internal.leftover;

import org.jspecify.annotations.NullMarked;
