package dev.eciton.api.engine;

import dev.eciton.api.Task;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** One run of a task, as a {@link TaskStep} sees it. */
@ProviderType
public interface TaskExecution {
    /** The bound task. */
    Task task();

    Definition definition();

    /** Its element, with any preset applied and no property expanded. */
    Element element();

    /** A copy of the properties that the task sees now, local ones included. Asking for it is no effect. */
    Map<String, String> properties();

    /** What the task has done so far, its binding included and the tasks inside it not. */
    Effects effects();
}
