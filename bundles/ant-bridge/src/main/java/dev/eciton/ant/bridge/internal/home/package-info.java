/** The folder that {@code ant.home} names. */
@NullMarked
package dev.eciton.ant.bridge.internal.home;

import org.jspecify.annotations.NullMarked;
