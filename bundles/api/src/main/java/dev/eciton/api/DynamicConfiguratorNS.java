package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An element that takes any attribute and any child, of any namespace. */
@ConsumerType
public interface DynamicConfiguratorNS extends DynamicAttributeNS, DynamicElementNS {}
