package dev.eciton.api.library;

/**
 * A Declarative Services component that would publish definitions, but has no service.
 *
 * @param namespace that of the element which it defines
 * @param name the element's name, or empty if the component is a whole {@link Library}
 * @param source its bundle's symbolic name and version, as in {@link Candidate#source}
 * @param reason what it lacks, in a user's words
 */
public record InactiveComponent(String namespace, String name, String source, String reason) {}
