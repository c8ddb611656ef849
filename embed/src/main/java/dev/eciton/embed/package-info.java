/** Starts Eciton inside a plain Java program. */
@NullMarked
package dev.eciton.embed;

import org.jspecify.annotations.NullMarked;
