/** Keeps the engine resident, and runs the builds of thin clients one at a time. */
@NullMarked
package dev.eciton.daemon.internal;

import org.jspecify.annotations.NullMarked;
