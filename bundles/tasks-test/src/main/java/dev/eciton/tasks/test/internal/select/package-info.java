/** Which tests to run: those that --test names, and those that --affected cannot skip. */
@NullMarked
package dev.eciton.tasks.test.internal.select;

import org.jspecify.annotations.NullMarked;
