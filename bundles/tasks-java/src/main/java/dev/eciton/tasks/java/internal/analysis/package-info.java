/** Runs the JDK's compiler in memory, and learns from its trees what each source uses. */
@NullMarked
package dev.eciton.tasks.java.internal.analysis;

import org.jspecify.annotations.NullMarked;
