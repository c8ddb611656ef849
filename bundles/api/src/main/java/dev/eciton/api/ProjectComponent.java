package dev.eciton.api;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An object that knows its project and its place in the build file. The engine sets both before any attribute. */
@ConsumerType
public abstract class ProjectComponent implements Cloneable {
    private @Nullable Project project;
    private Location location = Location.UNKNOWN_LOCATION;
    private @Nullable String description;

    /**
     * The project.
     *
     * @throws IllegalStateException if none has been set, as in a constructor
     */
    public Project getProject() {
        if (project == null) {
            throw new IllegalStateException(getClass().getName() + " has no project yet");
        }
        return project;
    }

    public void setProject(Project project) {
        this.project = project;
    }

    public boolean hasProject() {
        return project != null;
    }

    public Location getLocation() {
        return location;
    }

    public void setLocation(Location location) {
        this.location = location;
    }

    public @Nullable String getDescription() {
        return description;
    }

    @Doc("A comment for readers of the build file.")
    public void setDescription(String description) {
        this.description = description;
    }

    /** Logs at {@link Project#MSG_INFO}. */
    public void log(String message) {
        log(message, Project.MSG_INFO);
    }

    public void log(String message, int level) {
        if (project != null) {
            project.log(message, level);
        } else if (level <= Project.MSG_INFO) {
            System.err.println(message);
        }
    }

    /** A shallow copy. */
    @Override
    public Object clone() throws CloneNotSupportedException {
        return super.clone();
    }
}
