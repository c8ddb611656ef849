package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.ClassPathOption;
import dev.eciton.tasks.core.internal.TakesClassPath;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the URL of a class or resource, if it is found.")
public final class WhichResource extends Task implements TakesClassPath {
    private final ClassPathOption classPath = new ClassPathOption();
    private @Nullable String className;
    private @Nullable String resource;
    private @Nullable String property;

    @Doc("The class to look for.")
    public void setClass(String className) {
        this.className = className;
    }

    @Doc("The resource to look for.")
    public void setResource(String resource) {
        this.resource = resource;
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Override
    public ClassPathOption classPath() {
        return classPath;
    }

    @Override
    public void execute() {
        if (className != null && resource != null) {
            throw new BuildException("Only one of classname or resource can be specified");
        }
        String wanted = className != null
                ? className.replace('.', '/') + ".class"
                : Attributes.required(resource, "One of classname or resource must be specified");
        String name = Attributes.required(property, "No property defined");
        log("Searching for " + wanted, Project.MSG_VERBOSE);
        classPath
                .findOnPath(wanted)
                .or(() -> classPath.findResource(getProject(), wanted))
                .ifPresent(url -> getProject().setNewProperty(name, url.toExternalForm()));
    }
}
