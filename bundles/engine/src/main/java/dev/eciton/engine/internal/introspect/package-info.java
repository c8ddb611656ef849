/** What reflection finds in a class. */
@NullMarked
package dev.eciton.engine.internal.introspect;

import org.jspecify.annotations.NullMarked;
