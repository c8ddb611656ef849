/** The threads of a build, and what each is in the middle of. */
@NullMarked
package dev.eciton.engine.internal.context;

import org.jspecify.annotations.NullMarked;
