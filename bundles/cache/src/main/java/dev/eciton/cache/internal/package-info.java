/** The step that restores a task's result or stores it, and the settings behind that. */
@NullMarked
package dev.eciton.cache.internal;

import org.jspecify.annotations.NullMarked;
