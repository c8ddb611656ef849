/** The elements that extend the build language. */
@NullMarked
package dev.eciton.engine.internal.language;

import org.jspecify.annotations.NullMarked;
