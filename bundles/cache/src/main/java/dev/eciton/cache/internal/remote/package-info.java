/** A shared cache that speaks Bazel's HTTP protocol. */
@NullMarked
package dev.eciton.cache.internal.remote;

import org.jspecify.annotations.NullMarked;
