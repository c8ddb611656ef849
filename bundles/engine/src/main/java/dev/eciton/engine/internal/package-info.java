/** The engine service and the life of one build. */
@NullMarked
package dev.eciton.engine.internal;

import org.jspecify.annotations.NullMarked;
