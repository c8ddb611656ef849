/** What is remembered of each compilation, in the user folder. Files are named by absolute paths. */
@NullMarked
package dev.eciton.tasks.java.internal.state;

import org.jspecify.annotations.NullMarked;
