/** The Service Loader Mediator of the deployed bundles. */
@NullMarked
package dev.eciton.deployer.internal.mediator;

import org.jspecify.annotations.NullMarked;
