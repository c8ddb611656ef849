/** The services that run Apache Ant's classes, and the Ant project in which they run. */
@NullMarked
package dev.eciton.ant.bridge.internal;

import org.jspecify.annotations.NullMarked;
