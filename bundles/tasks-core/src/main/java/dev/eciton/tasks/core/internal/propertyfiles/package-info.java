/** Tasks that write property files. */
@NullMarked
package dev.eciton.tasks.core.internal.propertyfiles;

import org.jspecify.annotations.NullMarked;
