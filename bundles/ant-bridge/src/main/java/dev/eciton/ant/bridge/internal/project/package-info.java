/** The project, targets, tasks and listeners that Ant's code sees. */
@NullMarked
package dev.eciton.ant.bridge.internal.project;

import org.jspecify.annotations.NullMarked;
