/** Parses arguments and runs what they ask for. */
@NullMarked
package dev.eciton.cli.internal;

import org.jspecify.annotations.NullMarked;
