/** Private copies of jars, and how a change on disk is noticed. */
@NullMarked
package dev.eciton.deployer.internal.store;

import org.jspecify.annotations.NullMarked;
