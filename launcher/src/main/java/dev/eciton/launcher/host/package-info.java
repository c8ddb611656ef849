/** What the launcher knows of its process and its files. It is on the client's timed path, so it has no lambdas. */
@NullMarked
package dev.eciton.launcher.host;

import org.jspecify.annotations.NullMarked;
