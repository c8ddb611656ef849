package dev.eciton.cli;

/**
 * How an invocation ended.
 *
 * @param code the exit code, as Ant would give it
 * @param leftThreads whether threads of one of its builds still run
 */
public record Exit(int code, boolean leftThreads) {}
