package dev.eciton.tasks.files.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.Scanned;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Touchable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Doc("Sets the time of change of files, and makes those that are missing.")
public final class Touch extends Task implements TakesMapper {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final MapperOption mapper = new MapperOption();
    private @Nullable File file;
    private long millis = -1;
    private @Nullable String datetime;
    private @Nullable String pattern;
    private boolean mkdirs;
    private boolean verbose = true;

    @Doc("A file to touch.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The time, in milliseconds since 1970. Default: now.")
    public void setMillis(long millis) {
        this.millis = millis;
    }

    @Doc("The time, as MM/dd/yyyy hh:mm[:ss] a, or now. It wins over millis.")
    public void setDatetime(String datetime) {
        this.datetime = datetime;
    }

    @Doc("The SimpleDateFormat pattern of datetime.")
    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    @Doc("Makes the missing folders of a new file.")
    public void setMkdirs(boolean mkdirs) {
        this.mkdirs = mkdirs;
    }

    @Doc("Logs each new file. Default true.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Resources to touch. Of a file set, the matched folders are touched too.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("Names the files to touch instead, which get the time of their source by default.")
    @Override
    public Mapper createMapper() {
        return mapper.create(getProject());
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public void execute() {
        if (file == null && collections.isEmpty()) {
            throw new BuildException("<touch> has nothing to touch: set file, or nest a resource collection");
        }
        if (file != null && new FileResource(getProject(), file).isDirectory()) {
            throw new BuildException(file + " is a folder, and file takes only files")
                    .withHint("Nest a <file> or a <dirset> to touch it.");
        }
        long given = datetime == null ? millis : parse(datetime);
        long time = given >= 0 ? given : System.currentTimeMillis();
        FileNameMapper names = mapper.implementation();
        for (Resource resource : resources()) {
            Bulk.checkInterrupted();
            if (names == null) {
                touch(resource, time);
                continue;
            }
            for (String name : Objects.requireNonNullElse(names.mapFileName(resource.getName()), new String[0])) {
                touch(
                        new FileResource(getProject(), name),
                        given < 0 && resource.isExists() ? resource.getLastModified() : time);
            }
        }
    }

    private List<Resource> resources() {
        List<Resource> resources = new ArrayList<>();
        if (file != null) {
            resources.add(new FileResource(getProject(), file));
        }
        for (ResourceCollection collection : collections) {
            if (collection instanceof FileSet set && set.isFilesystemOnly()) {
                DirectoryScanner scan = set.getDirectoryScanner(getProject());
                resources.addAll(Scanned.files(scan, getProject()));
                resources.addAll(Scanned.folders(scan, getProject()));
            } else {
                resources.addAll(collection.toList());
            }
        }
        return resources;
    }

    private long parse(String text) {
        if (text.equalsIgnoreCase("now")) {
            return System.currentTimeMillis();
        }
        List<SimpleDateFormat> formats = pattern == null
                ? List.of(
                        new SimpleDateFormat("MM/dd/yyyy hh:mm a", Locale.US),
                        new SimpleDateFormat("MM/dd/yyyy hh:mm:ss a", Locale.US))
                : List.of(format(pattern));
        for (SimpleDateFormat format : formats) {
            Date date = format.parse(text, new ParsePosition(0));
            if (date != null) {
                long time = date.toInstant().toEpochMilli();
                if (time < 0) {
                    throw new BuildException(
                            "The datetime \"" + text + "\" lies before 1970, the earliest time that can be set");
                }
                return time;
            }
        }
        throw new BuildException("\"" + text + "\" is no date and time")
                .withHint("The pattern is " + formats.get(0).toPattern() + ".");
    }

    private static SimpleDateFormat format(String pattern) {
        try {
            return new SimpleDateFormat(pattern, Locale.getDefault(Locale.Category.FORMAT));
        } catch (IllegalArgumentException e) {
            throw new BuildException("Bad date pattern \"" + pattern + "\": " + e.getMessage(), e);
        }
    }

    private void touch(Resource resource, long time) {
        Touchable touchable = resource.as(Touchable.class);
        if (touchable == null) {
            throw new BuildException(resource.toLongString() + " has no time that can be set");
        }
        FileProvider provider = resource.as(FileProvider.class);
        if (provider != null
                && !FileAccess.of(getProject()).exists(provider.getFile().toPath())) {
            create(provider.getFile());
        }
        if (provider != null && !provider.getFile().canWrite()) {
            throw new BuildException(provider.getFile() + " is read-only, so its time stays")
                    .withHint("Make it writable first, as with <chmod>.");
        }
        if (provider != null && !resource.hasProject()) {
            FileAccess.of(getProject()).written(provider.getFile().toPath());
        }
        touchable.touch(time);
    }

    private void create(File missing) {
        if (Files.isSymbolicLink(missing.toPath())) {
            throw new BuildException(missing + " is a link that leads nowhere")
                    .withHint("Delete it, or make its target first.");
        }
        log("Creating " + missing, verbose ? Project.MSG_INFO : Project.MSG_VERBOSE);
        try {
            if (mkdirs) {
                Folders.create(getProject(), missing.toPath().getParent());
            }
            Files.newOutputStream(
                            FileAccess.of(getProject()).written(missing.toPath()),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND)
                    .close();
        } catch (IOException e) {
            throw new BuildException("Cannot make the file " + Words.reason(e), e)
                    .withHint(
                            mkdirs
                                    ? "Check the folder's permissions."
                                    : "To make missing folders, set mkdirs=\"true\".");
        }
    }
}
