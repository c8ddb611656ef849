package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;

/**
 * What helps to know a task again after its build file was edited.
 *
 * @param selection its source folders and patterns
 * @param arguments its compiler and all its arguments
 * @param buildFile the content of its build file
 * @param invocation the targets that the user asked for
 */
public record TaskIdentity(Digest selection, Digest arguments, Site site, Digest buildFile, String invocation) {}
