package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Declares properties that last until the enclosing target or block ends.")
public final class Local extends Task {
    private final List<Name> names = new ArrayList<>();
    private @Nullable String name;

    @Doc("The name of a further local property, as text.")
    public void addName(Name nested) {
        names.add(nested);
    }

    @Doc("The name of the local property.")
    public void setName(String name) {
        this.name = name;
    }

    @Override
    public void execute() {
        if (name == null && names.isEmpty()) {
            throw new BuildException("<local> names no property: give it name or a nested <name>");
        }
        if (name != null) {
            getProject().addLocalProperty(name);
        }
        for (Name nested : names) {
            if (nested.text.isBlank()) {
                throw new BuildException("A <name> in <local> is empty: write the property's name in it");
            }
            getProject()
                    .addLocalProperty(
                            getProject().replaceProperties(nested.text).trim());
        }
    }

    @Doc("The name of a local property.")
    public static final class Name {
        private String text = "";

        @Doc("The name.")
        public void addText(String more) {
            text += more;
        }
    }
}
