/** Projects, their targets, and how a build file becomes them. */
@NullMarked
package dev.eciton.engine.internal.project;

import org.jspecify.annotations.NullMarked;
