package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Kind;
import dev.eciton.tasks.core.internal.Attributes;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a task or type is defined and its class can be loaded.")
public final class TypeFound extends ProjectComponent implements Condition {
    private @Nullable String name;
    private String uri = "";

    @Doc("The name of the task or type.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Its namespace.")
    public void setUri(String uri) {
        this.uri = uri;
    }

    @Override
    public boolean eval() {
        String namespace = uri.equals("antlib:org.apache.tools.ant") ? "" : uri;
        for (Candidate candidate : getProject()
                .getDefinitions()
                .find(namespace, Attributes.required(name, "<typefound> needs the attribute name"))) {
            if (namespace.isEmpty() && candidate.definition().kind() == Kind.COMPONENT) {
                continue;
            }
            try {
                Class<?> type = candidate.definition().type();
                log(name + " is " + type.getName(), Project.MSG_DEBUG);
                return true;
            } catch (BuildException | LinkageError e) {
                log(name + " is defined but unusable: " + e.getMessage(), Project.MSG_VERBOSE);
            }
        }
        return false;
    }
}
