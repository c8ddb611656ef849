package dev.eciton.cli;

/**
 * A flag that an {@link Extension} adds.
 *
 * @param name with its two dashes
 * @param argument what {@code -help} calls its value, or empty if it takes none
 * @param help one line for {@code -help}
 */
public record Flag(String name, String argument, String help) {}
