/** The stock selectors and comparators of resources. */
@NullMarked
package dev.eciton.types.internal.selectors;

import org.jspecify.annotations.NullMarked;
