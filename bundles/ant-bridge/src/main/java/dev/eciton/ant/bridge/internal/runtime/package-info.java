/** What a build's threads need to run Ant's code, and Ant's process-wide state. */
@NullMarked
package dev.eciton.ant.bridge.internal.runtime;

import org.jspecify.annotations.NullMarked;
