package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.filters.FilterSet;
import dev.eciton.types.filters.FilterSetCollection;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceCopier;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What copying and moving share: their attributes, and the way from those to a plan. */
public abstract class Transfer extends Task implements TakesMapper {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<FilterChain> filterChains = new ArrayList<>();
    private final List<FilterSet> filterSets = new ArrayList<>();
    private final MapperOption mapper = new MapperOption();
    private @Nullable File file;
    private @Nullable File tofile;
    private @Nullable File todir;
    private boolean overwrite;
    private boolean force;
    private boolean preserveLastModified;
    private boolean filtering;
    private boolean flatten;
    private boolean includeEmptyDirs = true;
    private boolean failOnError = true;
    private boolean quiet;
    private boolean verbose;
    private boolean enableMultipleMappings;
    private @Nullable String encoding;
    private @Nullable String outputEncoding;
    private long granularity = FileUtils.DEFAULT_GRANULARITY;

    @Doc("A single source.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The target of a single source.")
    public void setTofile(File tofile) {
        this.tofile = tofile;
    }

    @Doc("The folder for the targets.")
    public void setTodir(File todir) {
        this.todir = todir;
    }

    @Doc("Replaces targets that are up to date too. Default false for copy, true for move.")
    public void setOverwrite(boolean overwrite) {
        this.overwrite = overwrite;
    }

    @Doc("Replaces read-only files too.")
    public void setForce(boolean force) {
        this.force = force;
    }

    @Doc("Gives each target the time of its source.")
    public void setPreserveLastModified(boolean preserveLastModified) {
        this.preserveLastModified = preserveLastModified;
    }

    @Doc("Replaces the tokens that <filter> has set.")
    public void setFiltering(boolean filtering) {
        this.filtering = filtering;
    }

    @Doc("Puts all files directly into todir.")
    public void setFlatten(boolean flatten) {
        this.flatten = flatten;
    }

    @Doc("Makes the included folders that hold no file too. Default true.")
    public void setIncludeEmptyDirs(boolean includeEmptyDirs) {
        this.includeEmptyDirs = includeEmptyDirs;
    }

    @Doc("Whether a missing source or a failed write stops the build. Default true.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Without failonerror, does not report problems either.")
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    @Doc("Logs each file.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Writes all names that the mapper gives, not only the first.")
    public void setEnableMultipleMappings(boolean enableMultipleMappings) {
        this.enableMultipleMappings = enableMultipleMappings;
    }

    @Doc("The encoding of filtered sources. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("The encoding of the targets. Default: that of the sources.")
    public void setOutputEncoding(String outputEncoding) {
        this.outputEncoding = outputEncoding;
    }

    @Doc("By how many milliseconds a source must be newer than its target. Default 1000.")
    public void setGranularity(long granularity) {
        this.granularity = granularity;
    }

    @Doc("Sources.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("Filters for the content.")
    public FilterChain createFilterChain() {
        FilterChain chain = new FilterChain();
        filterChains.add(chain);
        return chain;
    }

    @Doc("Tokens to replace in the content, after the filter chains.")
    public FilterSet createFilterSet() {
        FilterSet set = new FilterSet();
        filterSets.add(set);
        return set;
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    /** The task's attributes, once they are checked. */
    record Order(
            @Nullable File file,
            @Nullable File tofile,
            File todir,
            List<ResourceCollection> collections,
            boolean renames,
            boolean emptyFolders,
            boolean force,
            long granularity) {
        File targetOf(File source) {
            return tofile == null ? new File(todir, source.getName()) : tofile;
        }
    }

    /** Does the work. The plan is still empty. */
    abstract void transfer(Order order, Plan plan, Copying copying);

    @Override
    public final void execute() {
        Problems problems = new Problems(this, failOnError, quiet);
        File folder = checkAttributes();
        Resource single = tofile == null || collections.isEmpty() ? null : oneSource(problems);
        if (tofile != null && !collections.isEmpty() && single == null) {
            return;
        }
        FileProvider oneFolder = single != null && single.isDirectory() ? single.as(FileProvider.class) : null;
        FileNameMapper given = mapper.implementation();
        FileNameMapper names = given != null ? given : flatten ? FileNameMapper.flatten() : FileNameMapper.identity();
        if (tofile != null && !collections.isEmpty()) {
            names = FileNameMapper.merge(tofile.getName());
        }
        Order order = new Order(
                oneFolder == null ? file : oneFolder.getFile(),
                tofile,
                folder,
                oneFolder == null ? collections : List.of(),
                given != null || flatten || tofile != null,
                includeEmptyDirs && (single == null || oneFolder != null),
                force,
                granularity);
        AtomicReference<@Nullable ResourceCopier> made = new AtomicReference<>();
        // A filter in a chain may be a stranger's, or read local properties, so it runs on this thread alone.
        Copying copying = new Copying(
                problems,
                () -> Objects.requireNonNull(made.updateAndGet(known -> known == null ? copier() : known)),
                overwrite,
                preserveLastModified,
                filterChains.isEmpty(),
                verbose ? Project.MSG_INFO : Project.MSG_VERBOSE);
        transfer(order, new Plan(problems, overwrite, folder, new Plan.Naming(names, enableMultipleMappings)), copying);
    }

    /** Gives the folder of the targets. */
    private File checkAttributes() {
        if (file == null && collections.isEmpty()) {
            throw new BuildException("<" + getTaskName() + "> has no sources: set file, or nest a resource collection");
        }
        if (tofile != null && todir != null) {
            throw new BuildException("<" + getTaskName() + "> takes tofile or todir, not both");
        }
        if (tofile != null) {
            return Objects.requireNonNullElse(tofile.getParentFile(), tofile);
        }
        if (todir == null) {
            throw new BuildException("<" + getTaskName() + "> has no target: set tofile or todir");
        }
        return todir;
    }

    /** The source for {@code tofile}, or null if there is a problem that does not fail the build. */
    private @Nullable Resource oneSource(Problems problems) {
        try {
            List<Resource> sources = collections.size() > 1 || file != null
                    ? null
                    : collections.get(0).toList();
            if (sources == null || sources.size() > 1) {
                throw new BuildException("tofile takes one source, and there are several")
                        .withHint("Use todir, or <concat> to join them.");
            }
            if (sources.isEmpty()) {
                throw new BuildException("tofile takes one source, and the nested collection is empty")
                        .withHint("Use todir if it may be.");
            }
            if (!sources.get(0).isExists()) {
                throw new BuildException(
                        "Could not find resource " + sources.get(0).toLongString());
            }
            return sources.get(0);
        } catch (BuildException e) {
            if (failOnError) {
                throw e;
            }
            problems.missing(String.valueOf(e.getMessage()));
            return null;
        }
    }

    private ResourceCopier copier() {
        FilterSetCollection tokens = new FilterSetCollection();
        if (filtering) {
            tokens.addFilterSet(FilterSet.global(getProject()));
        }
        for (FilterSet set : filterSets) {
            tokens.addFilterSet(set);
        }
        return new ResourceCopier(getProject())
                .filterSets(tokens)
                .filterChains(filterChains)
                .encodings(encoding, outputEncoding == null ? encoding : outputEncoding)
                .preserveLastModified(preserveLastModified)
                .force(force);
    }
}
