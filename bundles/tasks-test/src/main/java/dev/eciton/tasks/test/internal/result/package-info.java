/** What became of tests, as read from the runner's events. */
@NullMarked
package dev.eciton.tasks.test.internal.result;

import org.jspecify.annotations.NullMarked;
