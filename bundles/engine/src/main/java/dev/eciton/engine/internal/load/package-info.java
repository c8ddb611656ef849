/** How build files and antlibs become targets and definitions. */
@NullMarked
package dev.eciton.engine.internal.load;

import org.jspecify.annotations.NullMarked;
