package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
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
            throw new BuildException("<whichresource> has both class and resource: remove one");
        }
        String wanted = className != null
                ? className.replace('.', '/') + ".class"
                : Attributes.required(resource, "<whichresource> needs the attribute class or resource");
        String name = Attributes.required(property, "<whichresource> needs the attribute property");
        log("Searching for " + wanted, Project.MSG_VERBOSE);
        classPath
                .findOnPath(getProject(), wanted)
                .or(() -> classPath.findResource(getProject(), wanted))
                .ifPresent(url -> getProject().setNewProperty(name, url.toExternalForm()));
    }
}
