package dev.eciton.tasks.core.internal.propertyfiles;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.tasks.core.internal.Output;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Sets build.number to the number in a file, and stores the next one there.")
public final class BuildNumber extends Task {
    private static final String KEY = "build.number";

    private @Nullable File file;

    @Doc("The property file that holds the number; build.number by default.")
    public void setFile(File file) {
        this.file = file;
    }

    @Override
    public void execute() {
        File target = file != null ? file : getProject().resolveFile(KEY);
        FileAccess files = FileAccess.of(getProject());
        try {
            PropertyDocument document = new PropertyDocument(
                    files.exists(target.toPath()) ? files.readAllBytes(target.toPath()) : new byte[0]);
            long number =
                    parse(Objects.requireNonNullElse(document.get(KEY), "0").trim(), target);
            document.put(KEY, Long.toString(number + 1));
            Output.write(
                    getProject(),
                    target,
                    document.withoutLayout(
                            "Build Number for ANT. Do not edit!", PropertySyntax.plainTime(getProject())),
                    false,
                    false);
            getProject().setNewProperty(KEY, Long.toString(number));
        } catch (IOException e) {
            throw IoErrors.of("update", target, e);
        }
    }

    private static long parse(String number, File source) {
        try {
            return Long.parseLong(number);
        } catch (NumberFormatException e) {
            throw new BuildException(source + " has the build number \"" + number + "\": make it a whole number", e);
        }
    }
}
