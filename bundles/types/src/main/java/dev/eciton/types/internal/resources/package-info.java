/** The stock resources. */
@NullMarked
package dev.eciton.types.internal.resources;

import org.jspecify.annotations.NullMarked;
