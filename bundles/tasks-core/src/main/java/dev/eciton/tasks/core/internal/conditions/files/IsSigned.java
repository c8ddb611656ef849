package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a jar has a signature file. The signature is not verified.")
public final class IsSigned extends ProjectComponent implements Condition {
    private static final int SHORT_NAME = 8;

    private @Nullable File file;
    private @Nullable String name;

    @Doc("The jar.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The name of the signature; by default, any.")
    public void setName(String name) {
        this.name = name;
    }

    @Override
    public boolean eval() {
        File jar = Attributes.required(file, "<issigned> needs the attribute file");
        if (!FileAccess.of(getProject()).read(jar.toPath()).toFile().exists()) {
            log("The file \"" + jar + "\" does not exist.", Project.MSG_VERBOSE);
            return false;
        }
        try (ZipFile zip = new ZipFile(jar, StandardCharsets.ISO_8859_1)) {
            boolean signed = name == null
                    ? zip.stream()
                            .map(ZipEntry::getName)
                            .anyMatch(entry -> entry.startsWith("META-INF/") && entry.endsWith(".SF"))
                    : hasSignature(zip, name);
            if (signed) {
                log("File \"" + jar + "\" is signed.", Project.MSG_VERBOSE);
            }
            return signed;
        } catch (IOException e) {
            log(jar + " counts as not signed, because it cannot be read as a jar: " + e, Project.MSG_WARN);
            return false;
        }
    }

    /** jarsigner derives the file's name from the alias: upper case, odd characters replaced, and maybe cut short. */
    private static boolean hasSignature(ZipFile zip, String alias) {
        String base = alias.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_-]", "_");
        return zip.getEntry("META-INF/" + base + ".SF") != null
                || zip.getEntry("META-INF/" + base.substring(0, Math.min(SHORT_NAME, base.length())) + ".SF") != null;
    }
}
