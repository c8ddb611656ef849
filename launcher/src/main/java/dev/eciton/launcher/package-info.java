/** The entry point: hands a command line to a daemon, or runs it in this process. */
@NullMarked
package dev.eciton.launcher;

import org.jspecify.annotations.NullMarked;
