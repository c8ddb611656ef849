package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.state.Unit;
import java.io.File;
import java.util.Map;

/** The lines that {@code --why} shows. */
final class Explanations {
    private Explanations() {}

    static String of(String source, String reason) {
        return (source.equals(Unit.SHARED) ? "the output" : new File(source).getName()) + ": " + reason;
    }

    static void give(Workspace work, Map<String, String> reasons) {
        if (work.build.getRecorder().isExplaining()) {
            reasons.forEach((source, reason) -> work.explain(of(source, reason)));
        }
    }
}
