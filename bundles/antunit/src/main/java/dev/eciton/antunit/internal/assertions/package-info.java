/** The tasks and conditions with which a test states what it expects. */
@NullMarked
package dev.eciton.antunit.internal.assertions;

import org.jspecify.annotations.NullMarked;
