/** Reports of test results. */
@NullMarked
package dev.eciton.antunit.internal.listeners;

import org.jspecify.annotations.NullMarked;
