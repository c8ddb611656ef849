package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.common.Name;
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
            throw new BuildException(
                    "The namespace " + uri + " cannot be used: those that start with ant: belong to the language");
        }
        namespace = Name.namespaceOf(uri);
    }

    final @Nullable String name() {
        return name;
    }

    final String requiredName() {
        if (name == null) {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"name\"");
        }
        return name;
    }

    final String namespace() {
        return namespace;
    }

    final LanguageContext context() {
        return LanguageContext.of(getProject());
    }
}
