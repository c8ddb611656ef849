/** Tasks that measure, list or read resources. */
@NullMarked
package dev.eciton.tasks.core.internal.resources;

import org.jspecify.annotations.NullMarked;
