/** Keeps the framework in step with the deploy folders. */
@NullMarked
package dev.eciton.deployer.internal.hot;

import org.jspecify.annotations.NullMarked;
