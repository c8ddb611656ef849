/** Makes the daemon's process stand for a client's: its folder, environment, descriptors and terminal. */
@NullMarked
package dev.eciton.daemon.internal.client;

import org.jspecify.annotations.NullMarked;
