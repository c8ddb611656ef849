/** The task that merges test reports and makes pages of them. */
@NullMarked
package dev.eciton.tasks.test.internal.report;

import org.jspecify.annotations.NullMarked;
