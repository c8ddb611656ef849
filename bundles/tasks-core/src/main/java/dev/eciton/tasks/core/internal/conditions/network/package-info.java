/** Conditions that ask another host. */
@NullMarked
package dev.eciton.tasks.core.internal.conditions.network;

import org.jspecify.annotations.NullMarked;
