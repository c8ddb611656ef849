package dev.eciton.api.library;

/**
 * A definition that a name can resolve to, and why it stands where it does.
 *
 * @param source what defined it: a bundle's symbolic name and version, or a place in a build file
 * @param ranking the service ranking; {@link Integer#MAX_VALUE} for the build's own, which come first
 * @param bridged whether a {@link Bridge} runs it
 */
public record Candidate(Definition definition, String source, int ranking, boolean bridged) {}
