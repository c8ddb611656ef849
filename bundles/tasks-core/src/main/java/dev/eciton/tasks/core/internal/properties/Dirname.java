package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the folder that holds a file.")
public final class Dirname extends Task {
    private @Nullable File file;
    private @Nullable String property;

    @Doc("The path.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "property attribute required");
        String parent = Attributes.required(file, "file attribute required").getParent();
        if (parent != null) {
            getProject().setNewProperty(name, parent);
        }
    }
}
