package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.BuildClock;
import dev.eciton.tasks.core.internal.Failures;
import dev.eciton.tasks.core.internal.Output;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Changes entries of a property file, and keeps its comments, layout and encoding.")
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
        File target = Attributes.required(file, "file token must not be null.");
        boolean exists = target.exists();
        log((exists ? "Updating" : "Creating new") + " property file: " + target);
        try {
            PropertyDocument document =
                    new PropertyDocument(exists ? Files.readAllBytes(target.toPath()) : new byte[0]);
            for (PropertyEntry entry : entries) {
                entry.applyTo(document);
            }
            Instant now = BuildClock.now(getProject());
            Output.write(
                    getProject(),
                    target,
                    jdkProperties ? document.withoutLayout(comment, now) : document.withLayout(comment, now),
                    false,
                    false);
        } catch (IOException e) {
            throw Failures.of("update", target, e);
        }
    }
}
