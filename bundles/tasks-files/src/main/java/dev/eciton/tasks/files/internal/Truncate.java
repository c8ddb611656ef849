package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("Sets the length of files.")
public final class Truncate extends Task {
    private static final String UNITS = "KMGTP";

    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable File file;
    private @Nullable String length;
    private @Nullable String adjust;
    private boolean create = true;
    private boolean mkdirs;

    @Doc("A file to change.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The new length in bytes, or with K, M, G, T or P. Default 0.")
    public void setLength(String length) {
        this.length = length;
    }

    @Doc("By how much to change the length instead, up or down.")
    public void setAdjust(String adjust) {
        this.adjust = adjust;
    }

    @Doc("Makes missing files. Default true.")
    public void setCreate(boolean create) {
        this.create = create;
    }

    @Doc("Makes the missing folders of a new file.")
    public void setMkdirs(boolean mkdirs) {
        this.mkdirs = mkdirs;
    }

    @Doc("Files to change.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        if (length != null && adjust != null) {
            throw new BuildException("<truncate> takes length or adjust, not both");
        }
        if (file == null && collections.isEmpty()) {
            throw new BuildException("<truncate> has no files: set file, or nest a resource collection");
        }
        long amount = bytes(adjust != null ? adjust : Objects.requireNonNullElse(length, "0"));
        if (adjust == null && amount < 0) {
            throw new BuildException(
                    "The length " + amount + " is negative; to shorten a file by an amount, use adjust");
        }
        Set<File> files = new LinkedHashSet<>();
        if (file != null) {
            files.add(file);
        }
        for (ResourceCollection collection : collections) {
            for (Resource resource : collection) {
                FileProvider provider = resource.as(FileProvider.class);
                if (provider == null) {
                    throw new BuildException("Only files can be truncated, not " + resource.toLongString());
                }
                files.add(provider.getFile());
            }
        }
        for (File each : files) {
            if (!FileAccess.of(getProject()).exists(each.toPath()) && Files.isSymbolicLink(each.toPath())) {
                log(each + " is a link that leads nowhere, and is passed over.", Project.MSG_WARN);
            } else if (each.isFile() || (create && !each.exists())) {
                resize(each, adjust == null ? amount : each.length() + amount);
            }
        }
    }

    private static long bytes(String text) {
        int unit = text.isEmpty() ? -1 : UNITS.indexOf(text.charAt(text.length() - 1));
        try {
            return unit < 0
                    ? Long.parseLong(text)
                    : Math.multiplyExact(Long.parseLong(text.substring(0, text.length() - 1)), 1L << (10 * (unit + 1)));
        } catch (NumberFormatException | ArithmeticException e) {
            throw new BuildException("\"" + text + "\" is not a number of bytes", e);
        }
    }

    private void resize(File target, long size) {
        if (size < 0) {
            throw new BuildException("Cannot truncate " + target + " to length " + size);
        }
        if (target.isFile() && target.length() == size) {
            return;
        }
        try {
            if (mkdirs) {
                Folders.create(getProject(), target.toPath().getParent());
            }
            FileAccess access = FileAccess.of(getProject());
            access.written(access.read(target.toPath()));
            try (RandomAccessFile content = new RandomAccessFile(target, "rw")) {
                content.setLength(size);
            }
        } catch (IOException e) {
            throw new BuildException("Cannot set the length of " + target + ": " + Words.reason(e), e);
        }
    }
}
