/** Runs the tests of build files, each in a project of its own. */
@NullMarked
package dev.eciton.antunit.internal;

import org.jspecify.annotations.NullMarked;
