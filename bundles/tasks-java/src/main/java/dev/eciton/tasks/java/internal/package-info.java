/** The library of Java tasks, and what they share. */
@NullMarked
package dev.eciton.tasks.java.internal;

import org.jspecify.annotations.NullMarked;
