package dev.eciton.types.internal.fileselectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.internal.mappers.StockMappers;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges a file by its counterpart in another folder. A file that the mapper gives no name is not selected. */
public abstract class CounterpartSelector extends ProjectComponent implements FileSelector, TakesMapper {
    private @Nullable File targetdir;
    private final MapperOption mapper = new MapperOption();
    private volatile @Nullable FileNameMapper names;

    @Doc("The folder of the counterparts.")
    public void setTargetdir(File targetdir) {
        this.targetdir = targetdir;
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    abstract boolean judge(File file, File counterpart) throws IOException;

    /** As {@link #judge}, where the counterpart is yet to be made. */
    boolean judgeAfresh(File file, File counterpart) throws IOException {
        return true;
    }

    @Override
    public final boolean isSelected(File basedir, String filename, File file) {
        return select(filename, file, false);
    }

    @Override
    public final Optional<Boolean> isSelectedAfresh(File basedir, String filename, File file) {
        return Optional.of(select(filename, file, true));
    }

    private boolean select(String filename, File file, boolean afresh) {
        if (targetdir == null) {
            throw new BuildException("This selector needs a targetdir", getLocation());
        }
        FileNameMapper renamer = names;
        if (renamer == null) {
            renamer = StockMappers.toKeep(mapper.orElse(FileNameMapper.identity()), getProject());
            names = renamer;
        }
        String[] counterparts = renamer.mapFileName(filename);
        if (counterparts == null) {
            return false;
        }
        if (counterparts.length != 1) {
            throw new BuildException(
                    "The mapper gives " + filename + " " + counterparts.length + " counterparts in " + targetdir
                            + "; the selector needs one",
                    getLocation());
        }
        try {
            File counterpart = FileUtils.resolveFile(targetdir, counterparts[0]);
            FileAccess.of(getProject()).probed(counterpart.toPath());
            return afresh ? judgeAfresh(file, counterpart) : judge(file, counterpart);
        } catch (IOException e) {
            throw new BuildException(
                    "Cannot compare " + file + " with " + counterparts[0] + ": " + e.getMessage(), e, getLocation());
        }
    }

    @Doc("Selects files that have a counterpart in another folder, or that have none.")
    public static final class Present extends CounterpartSelector {
        private Presence present = Presence.both;

        @Doc("Where a file must be: in both folders, which is the default, or in its own only.")
        public void setPresent(Presence present) {
            this.present = present;
        }

        @Override
        boolean judge(File file, File counterpart) {
            return counterpart.exists() == (present == Presence.both);
        }

        /** A counterpart that is a source too, such as one that overrides the file, comes of no build. */
        @Override
        boolean judgeAfresh(File file, File counterpart) {
            boolean built =
                    present == Presence.srconly && !counterpart.getName().endsWith(".java");
            return built || judge(file, counterpart);
        }
    }

    /** Where a file must be. */
    public enum Presence {
        srconly,
        both
    }

    @Doc("Selects files that are newer than their counterparts in another folder.")
    public static final class Depend extends CounterpartSelector {
        private long granularity = FileUtils.DEFAULT_GRANULARITY;

        @Doc("By how many milliseconds a file must be newer.")
        public void setGranularity(long granularity) {
            this.granularity = granularity;
        }

        @Override
        boolean judge(File file, File counterpart) {
            return ResourceUtils.isOutOfDate(new FileResource(file), new FileResource(counterpart), granularity);
        }
    }

    @Doc("Selects files that differ from their counterparts in another folder.")
    public static final class Different extends CounterpartSelector {
        private long granularity = FileUtils.DEFAULT_GRANULARITY;
        private boolean ignoreFileTimes = true;
        private boolean ignoreContents;

        @Doc("By how many milliseconds equal times may differ.")
        public void setGranularity(long granularity) {
            this.granularity = granularity;
        }

        @Doc("Whether times do not count; by default they do not.")
        public void setIgnoreFileTimes(boolean ignoreFileTimes) {
            this.ignoreFileTimes = ignoreFileTimes;
        }

        @Doc("Whether only lengths, and not contents, are compared.")
        public void setIgnoreContents(boolean ignoreContents) {
            this.ignoreContents = ignoreContents;
        }

        @Override
        boolean judge(File file, File counterpart) throws IOException {
            return file.exists() != counterpart.exists()
                    || file.length() != counterpart.length()
                    || (!ignoreFileTimes && Math.abs(file.lastModified() - counterpart.lastModified()) > granularity)
                    || (!ignoreContents
                            && !ResourceUtils.contentEquals(
                                    new FileResource(getProject(), file),
                                    new FileResource(getProject(), counterpart),
                                    false));
        }
    }
}
