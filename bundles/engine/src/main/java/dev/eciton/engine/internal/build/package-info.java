/** The state that lives as long as one build. */
@NullMarked
package dev.eciton.engine.internal.build;

import org.jspecify.annotations.NullMarked;
