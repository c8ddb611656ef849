/** The library of archive tasks, and what its formats have in common. */
@NullMarked
package dev.eciton.tasks.archives.internal;

import org.jspecify.annotations.NullMarked;
