/** Has the framework's loaders rewrite classes, and answers the calls that ask where a class is on disk. */
@NullMarked
package dev.eciton.deployer.internal.weaving;

import org.jspecify.annotations.NullMarked;
