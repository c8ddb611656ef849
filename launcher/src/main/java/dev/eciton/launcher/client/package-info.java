/** The thin client. Every class it loads costs each build time, so it has no lambdas, streams or regular expressions. */
@NullMarked
package dev.eciton.launcher.client;

import org.jspecify.annotations.NullMarked;
