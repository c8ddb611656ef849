package dev.eciton.tasks.java.internal.doc;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.tasks.java.internal.Options;
import dev.eciton.tasks.java.internal.PathOption;
import dev.eciton.types.Path;
import org.jspecify.annotations.Nullable;

/** A class that extends javadoc, and where it is. */
@Doc("A class that extends javadoc, and where it is.")
public class Taglet extends ProjectComponent {
    private final PathOption places = new PathOption(this);
    private @Nullable String name;

    @Doc("The name of the class.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Where the class is.")
    public void setPath(Path path) {
        places.add(path);
    }

    @Doc("The id of a path to use as path.")
    public void setPathRef(Reference id) {
        places.add(id);
    }

    @Doc("Where the class is.")
    public Path createPath() {
        return places.create();
    }

    final void addTo(Options options, String option) {
        if (name == null) {
            throw new BuildException("A <" + option.substring(1) + "> needs the name of its class.");
        }
        options.add(option, name).path(option + "path", places.withRuntime("ignore"));
    }
}
