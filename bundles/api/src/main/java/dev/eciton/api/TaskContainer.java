package dev.eciton.api;

import org.osgi.annotation.versioning.ConsumerType;

/** An element whose children are tasks. */
@ConsumerType
public interface TaskContainer {
    /** Receives a child, not yet configured. Run it with {@link Task#perform()}, as often as wanted. */
    void addTask(Task task);
}
