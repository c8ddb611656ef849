/** The task that runs tests on the JUnit Platform. */
@NullMarked
package dev.eciton.tasks.test.internal.launcher;

import org.jspecify.annotations.NullMarked;
