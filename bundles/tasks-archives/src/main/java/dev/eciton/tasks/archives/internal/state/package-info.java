/** What is saved about an archive and its inputs, so that the next build need not go by times. */
@NullMarked
package dev.eciton.tasks.archives.internal.state;

import org.jspecify.annotations.NullMarked;
