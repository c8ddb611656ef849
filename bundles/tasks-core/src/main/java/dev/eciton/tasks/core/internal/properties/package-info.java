/** Tasks that set properties from values, names and property files. */
@NullMarked
package dev.eciton.tasks.core.internal.properties;

import org.jspecify.annotations.NullMarked;
