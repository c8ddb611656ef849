package dev.eciton.tools.internal.report;

import java.time.Instant;
import java.util.List;

/**
 * All that the page says of one build.
 *
 * @param duration in nanoseconds
 * @param lanes the names of the threads
 * @param spans in the order in which they started
 */
record Recording(
        String project,
        String buildFile,
        Instant started,
        long duration,
        boolean succeeded,
        List<String> lanes,
        List<Span> spans,
        List<Failure> failures,
        TargetGraph graph,
        EffectsSection effects,
        ReportedTables tables) {}
