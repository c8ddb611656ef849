package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.state.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * What carrying out a plan did.
 *
 * @param entry the task's new state, or null if nothing was changed
 * @param deleted how many files went
 */
record Result(Outcome outcome, Ledger.@Nullable Entry entry, int deleted) {}
