/** What the deploy folders hold, and held when it was last good. */
@NullMarked
package dev.eciton.deployer.internal.content;

import org.jspecify.annotations.NullMarked;
