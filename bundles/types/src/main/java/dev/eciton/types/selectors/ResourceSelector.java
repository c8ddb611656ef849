package dev.eciton.types.selectors;

import dev.eciton.types.Resource;
import org.osgi.annotation.versioning.ConsumerType;

/** Chooses resources. Any defined type that implements it works inside {@code <restrict>}. */
@ConsumerType
@FunctionalInterface
public interface ResourceSelector {
    boolean isSelected(Resource resource);
}
