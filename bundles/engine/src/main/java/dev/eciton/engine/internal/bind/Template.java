package dev.eciton.engine.internal.bind;

import dev.eciton.api.TaskContainer;

/** A container that keeps its children as patterns and never runs them itself. */
public interface Template extends TaskContainer {}
