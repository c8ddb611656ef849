/** Finds the jars of Maven coordinates. */
@NullMarked
package dev.eciton.deployer.internal.maven;

import org.jspecify.annotations.NullMarked;
