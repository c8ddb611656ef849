/** The class loaders that Ant's code expects. */
@NullMarked
package dev.eciton.ant.bridge.internal.loading;

import org.jspecify.annotations.NullMarked;
