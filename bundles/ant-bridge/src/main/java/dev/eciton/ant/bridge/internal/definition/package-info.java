/** Ant's classes as definitions of Eciton's. */
@NullMarked
package dev.eciton.ant.bridge.internal.definition;

import org.jspecify.annotations.NullMarked;
