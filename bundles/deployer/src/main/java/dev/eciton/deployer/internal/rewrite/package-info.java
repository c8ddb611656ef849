/** Rewrites calls in class files. */
@NullMarked
package dev.eciton.deployer.internal.rewrite;

import org.jspecify.annotations.NullMarked;
