/** The steps that a task goes through. {@code TaskRunner} puts them in order. */
@NullMarked
package dev.eciton.engine.internal.task;

import org.jspecify.annotations.NullMarked;
