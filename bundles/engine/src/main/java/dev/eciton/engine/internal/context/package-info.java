/** What a thread is doing: its task, its streams and its events. */
@NullMarked
package dev.eciton.engine.internal.context;

import org.jspecify.annotations.NullMarked;
