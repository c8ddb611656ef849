/** The stand-ins for the JVM's standard streams. */
@NullMarked
package dev.eciton.engine.internal.streams;

import org.jspecify.annotations.NullMarked;
