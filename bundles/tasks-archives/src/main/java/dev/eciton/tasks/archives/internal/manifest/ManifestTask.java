package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.ArchiveFile;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
        update = mode == Mode.update;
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
            throw new BuildException("<manifest> needs the attribute \"file\"");
        }
        Manifest wanted = inline.toManifest(true);
        wanted.warnings().forEach(warning -> log("Warning, in the manifest: " + warning, Project.MSG_WARN));
        try {
            Manifest old = FileAccess.of(getProject()).isFile(file.toPath()) ? readOld(file) : null;
            Manifest merged = Manifest.standard();
            if (update && old != null) {
                merged.merge(old, mergeClassPaths);
            }
            merged.merge(wanted, mergeClassPaths);
            Recorder recorder = getProject().getBuild().getRecorder();
            if (old != null && merged.hasSameContentAs(old) && !(flatten && old.hasRepeatedAttributes())) {
                recorder.explain(file.getName() + " is up to date: it has these attributes");
            } else {
                recorder.explain(file.getName() + " is written: "
                        + (old == null ? "it is missing or malformed" : "its attributes differ"));
                FileReplacement.write(getProject(), file.toPath(), merged.toBytes(flatten));
            }
        } catch (IOException e) {
            throw ArchiveFile.failure(file, e);
        }
    }

    /** Gives null for an invalid file that is to be replaced anyway. */
    private @Nullable Manifest readOld(File manifest) throws IOException {
        Charset charset = encoding == null ? StandardCharsets.UTF_8 : FileUtils.charset(encoding);
        try {
            return Manifest.parse(FileAccess.of(getProject()).readAllBytes(manifest.toPath()), charset);
        } catch (BuildException e) {
            if (update) {
                throw new BuildException("Cannot update " + manifest + ": " + e.getMessage(), e)
                        .withHint("Mend it, or set mode=\"replace\".");
            }
            return null;
        }
    }

    /** What becomes of an existing file. */
    public enum Mode {
        update,
        replace
    }
}
