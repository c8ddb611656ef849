/** Takes a task's files into the store, and puts them back. */
@NullMarked
package dev.eciton.cache.internal.outputs;

import org.jspecify.annotations.NullMarked;
