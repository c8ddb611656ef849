/** Jar manifests: their model, their text, and the tasks that write them. */
@NullMarked
package dev.eciton.tasks.archives.internal.manifest;

import org.jspecify.annotations.NullMarked;
