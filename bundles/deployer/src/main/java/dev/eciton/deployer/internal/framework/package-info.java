/** Installing and removing bundles, and what the framework offers them. */
@NullMarked
package dev.eciton.deployer.internal.framework;

import org.jspecify.annotations.NullMarked;
