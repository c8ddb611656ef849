/** The sending of events to listeners. */
@NullMarked
package dev.eciton.engine.internal.events;

import org.jspecify.annotations.NullMarked;
