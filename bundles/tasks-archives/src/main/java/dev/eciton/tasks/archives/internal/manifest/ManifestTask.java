package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Writes a manifest file, unless it already has that content. */
@Doc("Creates or updates a manifest file.")
public final class ManifestTask extends Task {
    private final InlineManifest inline = new InlineManifest();
    private @Nullable File file;
    private boolean update;
    private @Nullable String encoding;
    private boolean mergeClassPaths;
    private boolean flatten;

    @Doc("The manifest file.")
    public void setFile(File manifest) {
        file = manifest;
    }

    @Doc("Whether to replace (by default) or update an existing file.")
    public void setMode(Mode mode) {
        update = mode.toString().equals("update");
    }

    @Doc("The encoding of the existing file; UTF-8 by default. The new one is always in UTF-8.")
    public void setEncoding(String name) {
        encoding = name;
    }

    @Doc("Whether an update keeps the old class path after the new one.")
    public void setMergeClassPathAttributes(boolean merge) {
        mergeClassPaths = merge;
    }

    @Doc("Whether several Class-Path attributes are joined into one.")
    public void setFlattenAttributes(boolean join) {
        flatten = join;
    }

    @Doc("An attribute of the main section.")
    public void addAttribute(InlineManifest.Attribute attribute) {
        inline.addAttribute(attribute);
    }

    @Doc("A named section.")
    public void addSection(InlineManifest.NamedSection section) {
        inline.addSection(section);
    }

    @Override
    public void execute() {
        if (file == null) {
            throw new BuildException("the file attribute is required");
        }
        Manifest wanted = inline.toManifest();
        wanted.warnings().forEach(warning -> log("Manifest warning: " + warning, Project.MSG_WARN));
        try {
            Manifest old = file.isFile() ? readOld(file) : null;
            Manifest merged = Manifest.standard();
            if (update && old != null) {
                merged.merge(old, mergeClassPaths);
            }
            merged.merge(wanted, mergeClassPaths);
            if (old != null && merged.hasSameContentAs(old) && !(flatten && old.hasRepeatedAttributes())) {
                log("Manifest has not changed, do not recreate", Project.MSG_VERBOSE);
            } else {
                FileReplacement.write(getProject(), file.toPath(), merged.toBytes(flatten));
            }
        } catch (IOException e) {
            throw new BuildException("Failed to write " + file + ": " + e.getMessage(), e);
        }
    }

    /** Gives null for an invalid file that is to be replaced anyway. */
    private @Nullable Manifest readOld(File manifest) throws IOException {
        Charset charset = encoding == null ? StandardCharsets.UTF_8 : FileUtils.charset(encoding);
        try {
            return Manifest.parse(Files.readAllBytes(manifest.toPath()), charset);
        } catch (BuildException e) {
            if (update) {
                throw new BuildException("Existing manifest " + manifest + " is invalid", e)
                        .withHint(String.valueOf(e.getMessage()));
            }
            return null;
        }
    }

    /** What becomes of an existing file. */
    public static final class Mode extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"update", "replace"};
        }
    }
}
