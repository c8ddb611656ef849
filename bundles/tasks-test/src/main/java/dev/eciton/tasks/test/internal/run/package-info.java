/** Runs classes of tests, in this JVM or in others, for both kinds of task. */
@NullMarked
package dev.eciton.tasks.test.internal.run;

import org.jspecify.annotations.NullMarked;
