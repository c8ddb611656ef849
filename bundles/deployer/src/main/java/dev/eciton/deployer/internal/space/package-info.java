/** Class paths as generated bundles. */
@NullMarked
package dev.eciton.deployer.internal.space;

import org.jspecify.annotations.NullMarked;
