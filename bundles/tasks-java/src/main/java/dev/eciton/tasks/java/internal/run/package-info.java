/** The task that runs Java programs. */
@NullMarked
package dev.eciton.tasks.java.internal.run;

import org.jspecify.annotations.NullMarked;
