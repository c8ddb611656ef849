/** Starts Felix from the distribution and its settings. */
@NullMarked
package dev.eciton.launcher.framework;

import org.jspecify.annotations.NullMarked;
