/** The task that documents Java sources. */
@NullMarked
package dev.eciton.tasks.java.internal.doc;

import org.jspecify.annotations.NullMarked;
