/** Maven's resolver, as a service for the deployer. */
@NullMarked
package dev.eciton.resolver.internal;

import org.jspecify.annotations.NullMarked;
