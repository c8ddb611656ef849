/** What a result depends on: declared inputs, those that a run shows, and code. */
@NullMarked
package dev.eciton.cache.internal.key;

import org.jspecify.annotations.NullMarked;
