/** XSLT transformations. */
@NullMarked
package dev.eciton.tasks.text.internal.xslt;

import org.jspecify.annotations.NullMarked;
