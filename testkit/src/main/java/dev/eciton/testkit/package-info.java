/** Runs tasks from a unit test, and records their events. Start with {@link dev.eciton.testkit.TestKit}. */
@NullMarked
package dev.eciton.testkit;

import org.jspecify.annotations.NullMarked;
