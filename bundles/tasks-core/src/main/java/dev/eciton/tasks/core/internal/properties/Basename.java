package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the last part of a file's path.")
public final class Basename extends Task {
    private @Nullable File file;
    private @Nullable String property;
    private String suffix = "";

    @Doc("The path.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("An ending to remove, with or without its dot.")
    public void setSuffix(String suffix) {
        this.suffix = suffix;
    }

    @Override
    public void execute() {
        String name = Attributes.required(property, "property attribute required");
        String base = Attributes.required(file, "file attribute required").getName();
        if (!suffix.isEmpty() && base.endsWith(suffix)) {
            base = base.substring(0, base.length() - suffix.length());
            if (!suffix.startsWith(".") && base.endsWith(".")) {
                base = base.substring(0, base.length() - 1);
            }
        }
        getProject().setNewProperty(name, base);
    }
}
