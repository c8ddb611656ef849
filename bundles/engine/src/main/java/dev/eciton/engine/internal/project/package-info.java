/** Puts the parts of a project together, behind the API's interfaces. */
@NullMarked
package dev.eciton.engine.internal.project;

import org.jspecify.annotations.NullMarked;
