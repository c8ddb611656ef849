/** Keeps what a test logs, for its assertions. */
@NullMarked
package dev.eciton.antunit.internal.log;

import org.jspecify.annotations.NullMarked;
