/** The library of the test tasks. */
@NullMarked
package dev.eciton.tasks.test.internal;

import org.jspecify.annotations.NullMarked;
