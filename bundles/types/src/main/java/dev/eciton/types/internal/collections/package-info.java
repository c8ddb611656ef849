/** The stock collections of resources. */
@NullMarked
package dev.eciton.types.internal.collections;

import org.jspecify.annotations.NullMarked;
