/** Loading the classes that a build names. */
@NullMarked
package dev.eciton.engine.internal.classes;

import org.jspecify.annotations.NullMarked;
