package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.BuildClock;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Changes entries of a property file, and keeps its comments, order and encoding.")
public final class PropertyFile extends Task {
    private final List<PropertyEntry> entries = new ArrayList<>();
    private @Nullable File file;
    private @Nullable String comment;
    private boolean jdkProperties;

    @Doc("A change to one entry.")
    public void addEntry(PropertyEntry nested) {
        entries.add(nested);
    }

    @Doc("The file, which is created if need be.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("A heading for the file.")
    public void setComment(String comment) {
        this.comment = comment;
    }

    @Doc("Whether to drop comments and layout; false by default.")
    public void setJDKProperties(boolean jdkProperties) {
        this.jdkProperties = jdkProperties;
    }

    @Override
    public void execute() {
        File target = Attributes.required(file, "<propertyfile> needs the attribute file");
        FileAccess files = FileAccess.of(getProject());
        boolean exists = files.exists(target.toPath());
        log((exists ? "Updating" : "Creating new") + " property file: " + target);
        try {
            PropertyDocument document =
                    new PropertyDocument(exists ? files.readAllBytes(target.toPath()) : new byte[0]);
            for (PropertyEntry entry : entries) {
                entry.applyTo(document);
            }

            Output.write(
                    getProject(),
                    target,
                    jdkProperties
                            ? document.withoutLayout(comment, PropertySyntax.plainTime(getProject()))
                            : document.withLayout(comment, BuildClock.now(getProject())),
                    false,
                    false);
        } catch (IOException e) {
            throw IoErrors.of("update", target, e);
        }
    }
}
