package dev.eciton.api.engine;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A listener that also hears what tasks record. */
@ConsumerType
public interface EffectsListener extends BuildListener {
    /**
     * Sent just before the finished event of an element's task, on failure too. A task that another makes in code has no
     * effects of its own: they are its maker's.
     */
    default void taskRecorded(BuildEvent event, Effects effects) {}

    /** See {@link dev.eciton.api.Recorder#report}. */
    default void rowReported(String table, List<String> columns, List<?> cells) {}
}
