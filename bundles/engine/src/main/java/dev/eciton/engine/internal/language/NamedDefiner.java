package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import org.jspecify.annotations.Nullable;

/** A task that defines a name. */
public abstract class NamedDefiner extends Task {
    private @Nullable String name;
    private String namespace = "";

    @Doc("The name of the new element.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("The XML namespace of what is defined.")
    public void setUri(String uri) {
        if (uri.startsWith("ant:")) {
            throw new BuildException("Attempt to use a reserved URI " + uri);
        }
        namespace = Name.namespaceOf(uri);
    }

    final @Nullable String name() {
        return name;
    }

    final String requiredName() {
        if (name == null) {
            throw new BuildException("Name not specified");
        }
        return name;
    }

    final String namespace() {
        return namespace;
    }

    final EngineProject project() {
        return (EngineProject) getProject();
    }
}
