package dev.eciton.api;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The type of a {@code refid} attribute: the id of another element, looked up when it is asked for. */
@ProviderType
public class Reference {
    private final Project project;
    private final String id;

    public Reference(Project project, String id) {
        this.project = project;
        this.id = id;
    }

    public String getRefId() {
        return id;
    }

    public Project getProject() {
        return project;
    }

    /**
     * The object that has this id now.
     *
     * @throws BuildException if there is none
     */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Ant's signature, so that ported tasks compile
    public <T> T getReferencedObject() {
        T found = project.getReference(id);
        if (found == null) {
            throw new BuildException("No element has the id \"" + id + "\"")
                    .suggesting(id, project.getReferences().keySet());
        }
        return found;
    }

    /** As {@link #getReferencedObject()}. A reference always resolves in its own project. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T getReferencedObject(@Nullable Project fallback) {
        return getReferencedObject();
    }

    /**
     * The object that has this id now, as a given type.
     *
     * @param role what the type is called in a build file, such as "path"
     * @throws BuildException if there is none, or it has another type
     */
    public <T> T resolve(Class<T> type, String role) {
        Object found = getReferencedObject();
        if (!type.isInstance(found)) {
            throw new BuildException("The element with the id \"" + id + "\" is no " + role);
        }
        return type.cast(found);
    }

    @Override
    public String toString() {
        return id;
    }
}
