package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.DataType;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

@Doc("Selects jar files that are signed.")
public final class SignedSelector extends DataType implements PlainSelector {
    private static final int SHORT_NAME = 8;

    private @Nullable String name;

    @Doc("The name of a signature that the jar must have.")
    public void setName(String name) {
        checkAttributesAllowed();
        this.name = name;
    }

    @Override
    public boolean isSelected(File basedir, String filename, File file) {
        if (isReference()) {
            return getCheckedRef(FileSelector.class, "selector").isSelected(basedir, filename, file);
        }
        if (file.isDirectory()) {
            return false;
        }
        try (ZipFile jar =
                new ZipFile(FileAccess.of(getProject()).read(file.toPath()).toFile())) {
            if (name == null) {
                return jar.stream()
                        .anyMatch(entry -> entry.getName().startsWith("META-INF/")
                                && entry.getName().endsWith(".SF"));
            }
            String signer = name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_-]", "_");
            return Stream.of(signer, signer.substring(0, Math.min(signer.length(), SHORT_NAME)))
                    .anyMatch(candidate -> jar.getEntry("META-INF/" + candidate + ".SF") != null);
        } catch (IOException e) {
            log(file + " counts as unsigned, since it cannot be read as a jar: " + e, Project.MSG_WARN);
            return false;
        }
    }
}
