/** The stock mappers. */
@NullMarked
package dev.eciton.types.internal.mappers;

import org.jspecify.annotations.NullMarked;
