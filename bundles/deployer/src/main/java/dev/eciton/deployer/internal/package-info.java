/** The deployer service and its leases. */
@NullMarked
package dev.eciton.deployer.internal;

import org.jspecify.annotations.NullMarked;
