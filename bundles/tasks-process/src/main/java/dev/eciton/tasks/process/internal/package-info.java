/** The tasks that run other programs. */
@NullMarked
package dev.eciton.tasks.process.internal;

import org.jspecify.annotations.NullMarked;
