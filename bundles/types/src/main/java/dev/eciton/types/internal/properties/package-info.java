/** Properties as resources. */
@NullMarked
package dev.eciton.types.internal.properties;

import org.jspecify.annotations.NullMarked;
