/** The library of stock types, and what they share. */
@NullMarked
package dev.eciton.types.internal;

import org.jspecify.annotations.NullMarked;
