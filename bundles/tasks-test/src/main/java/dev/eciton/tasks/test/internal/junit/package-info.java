/** The task that runs tests of JUnit 3 and 4. */
@NullMarked
package dev.eciton.tasks.test.internal.junit;

import org.jspecify.annotations.NullMarked;
