/** Entries and blobs, and the folder that holds them. */
@NullMarked
package dev.eciton.cache.internal.store;

import org.jspecify.annotations.NullMarked;
