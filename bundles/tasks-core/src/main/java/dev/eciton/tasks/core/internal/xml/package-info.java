/** Tasks that read or write XML. */
@NullMarked
package dev.eciton.tasks.core.internal.xml;

import org.jspecify.annotations.NullMarked;
