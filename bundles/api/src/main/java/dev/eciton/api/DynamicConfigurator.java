package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes any attribute and any child. */
@ConsumerType
public interface DynamicConfigurator extends DynamicAttribute, DynamicElement {}
