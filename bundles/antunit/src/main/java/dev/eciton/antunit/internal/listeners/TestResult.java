package dev.eciton.antunit.internal.listeners;

import java.time.Duration;
import java.util.List;

/**
 * The outcome of one test target. Its {@code tearDown} can add a second fault.
 *
 * @param targets what was to run, fixtures included
 */
public record TestResult(String name, List<String> targets, Duration time, List<Fault> faults) {}
