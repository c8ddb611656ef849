/** The installed definitions, as text, as an XML schema and as reference pages. */
@NullMarked
package dev.eciton.tools.internal.describe;

import org.jspecify.annotations.NullMarked;
