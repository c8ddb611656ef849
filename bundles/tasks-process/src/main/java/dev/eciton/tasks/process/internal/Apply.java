package dev.eciton.tasks.process.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.tasks.process.Redirection;
import dev.eciton.types.AbstractFileSet;
import dev.eciton.types.Commandline;
import dev.eciton.types.DirSet;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileList;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Union;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a program on files, on each in turn or on many at once. */
@Doc("Runs a program on files, on each in turn or on many at once.")
public final class Apply extends Exec implements TakesMapper {
    private final List<AbstractFileSet> sets = new ArrayList<>();
    private final List<ResourceCollection> collections = new ArrayList<>();
    private Commandline.@Nullable Marker sourceMarker;
    private Commandline.@Nullable Marker targetMarker;
    private boolean sourceMarkerFirst = true;
    private final MapperOption mapper = new MapperOption();
    private @Nullable File dest;
    private FileDirBoth type = EnumeratedAttribute.getInstance(FileDirBoth.class, "file");
    private int maxParallel;
    private boolean addsourcefile = true;
    private boolean ignoremissing = true;
    private boolean relative;
    private boolean parallel;
    private boolean skipEmptyFilesets;
    private boolean forwardslash;
    private boolean verbose;
    private boolean force;

    /** The kinds of entry that the program gets. */
    public static final class FileDirBoth extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"file", "dir", "both"};
        }
    }

    private record Source(String name, File file, boolean directory) {}

    @Doc("The folder below which the mapper's names lie. A source whose targets are up to date is left out.")
    public void setDest(File dest) {
        this.dest = dest;
    }

    @Doc("Whether the program gets files, as by default, folders or both.")
    public void setType(FileDirBoth type) {
        this.type = type;
    }

    @Doc("Whether names are relative to their set's folder or to dest; by default they are absolute.")
    public void setRelative(boolean relative) {
        this.relative = relative;
    }

    @Doc("Whether the program runs once for all sources; by default it runs for each.")
    public void setParallel(boolean parallel) {
        this.parallel = parallel;
    }

    @Doc("The most sources for one parallel run; by default there is no limit.")
    public void setMaxParallel(int maxParallel) {
        this.maxParallel = maxParallel;
    }

    @Doc("Whether to leave out a parallel run that has no sources.")
    public void setSkipEmptyFilesets(boolean skipEmptyFilesets) {
        this.skipEmptyFilesets = skipEmptyFilesets;
    }

    @Doc("Whether names have forward slashes on every system.")
    public void setForwardslash(boolean forwardslash) {
        this.forwardslash = forwardslash;
    }

    @Doc("Whether the sources' names are passed as arguments; by default they are.")
    public void setAddsourcefile(boolean addsourcefile) {
        this.addsourcefile = addsourcefile;
    }

    @Doc("Whether listed files that do not exist are left out; by default they are.")
    public void setIgnoremissing(boolean ignoremissing) {
        this.ignoremissing = ignoremissing;
    }

    @Doc("Whether sources are taken even if their targets are up to date.")
    public void setForce(boolean force) {
        this.force = force;
    }

    @Doc("Whether to log a summary.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("Files to run on.")
    public void addFileset(FileSet set) {
        sets.add(set);
    }

    @Doc("Folders to run on, whatever type says.")
    public void addDirset(DirSet set) {
        sets.add(set);
    }

    @Doc("Files to run on, which need not exist.")
    public void addFilelist(FileList list) {
        collections.add(list);
    }

    @Doc("Any resources to run on.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("The place of the sources among the arguments; by default the end.")
    public Commandline.Marker createSrcfile() {
        checkFirst(sourceMarker, "srcfile");
        sourceMarker = arguments().createMarker();
        return sourceMarker;
    }

    @Doc("The place of the targets among the arguments; by default they are not passed.")
    public Commandline.Marker createTargetfile() {
        checkFirst(targetMarker, "targetfile");
        sourceMarkerFirst = sourceMarker != null;
        targetMarker = arguments().createMarker();
        return targetMarker;
    }

    private void checkFirst(@Nullable Object earlier, String name) {
        if (earlier != null) {
            throw new BuildException("<" + getTaskName() + "> has more than one <" + name + ">", getLocation())
                    .withHint("Keep the one that stands where the names belong.");
        }
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    void check() {
        if ("execon".equals(getTaskName())) {
            log("<execon> is an old name of <apply>.");
        }
        super.check();
        if (sets.isEmpty() && collections.isEmpty()) {
            throw new BuildException("no resources specified", getLocation())
                    .withHint("Nest a <fileset> or another collection.");
        }
        if (!mapper.isGiven() && (targetMarker != null || dest != null)) {
            throw new BuildException(
                            (targetMarker != null ? "<targetfile>" : "dest") + " needs a mapper to name the targets",
                            getLocation())
                    .withHint("Nest one, such as <globmapper>.");
        }
    }

    @Override
    void run(List<String> program, Redirection redirection) throws IOException {
        FileNameMapper names = mapper.implementation();
        List<Source> all = new ArrayList<>();
        // One by one, each set is scanned only after the program has run on those before it.
        List<Supplier<List<Source>>> scans = new ArrayList<>();
        sets.forEach(set -> scans.add(() -> scan(set, names)));
        if (!collections.isEmpty()) {
            scans.add(() -> list(names));
        }
        for (Supplier<List<Source>> scan : scans) {
            for (Source source : scan.get()) {
                all.add(source);
                if (!parallel) {
                    launch(program, argumentsFor(List.of(source), names), source.name(), redirection);
                }
            }
        }
        boolean ran = !all.isEmpty() || (parallel && !skipEmptyFilesets);
        if (parallel && ran) {
            int size = maxParallel > 0 ? maxParallel : Math.max(all.size(), 1);
            for (int start = 0; start == 0 || start < all.size(); start += size) {
                launch(
                        program,
                        argumentsFor(all.subList(start, start + Math.min(size, all.size() - start)), names),
                        null,
                        redirection);
            }
        }
        if (ran) {
            long folders = all.stream().filter(Source::directory).count();
            long files = all.size() - folders;
            log(
                    "Applied " + program.get(0) + " to " + files + (files == 1 ? " file and " : " files and ") + folders
                            + (folders == 1 ? " directory." : " directories."),
                    summaryLevel());
        } else {
            getProject()
                    .getBuild()
                    .getRecorder()
                    .explain(names == null ? "there is no file to run on" : "no source is newer than its targets");
            redirection.skip();
        }
    }

    private int summaryLevel() {
        return verbose ? Project.MSG_INFO : Project.MSG_VERBOSE;
    }

    private boolean takes(boolean directory) {
        return !(directory ? "file" : "dir").equals(type.getValue());
    }

    private List<Source> scan(AbstractFileSet set, @Nullable FileNameMapper names) {
        DirectoryScanner scanner = set.getDirectoryScanner(getProject());
        List<Resource> found = new ArrayList<>();
        if (!(set instanceof DirSet) && takes(false)) {
            found.addAll(scanner.getIncludedFileResources());
        }
        if (set instanceof DirSet || takes(true)) {
            found.addAll(scanner.getIncludedDirectoryResources());
        }
        List<Source> sources = select(found, names);
        if (sources.isEmpty() && skipEmptyFilesets) {
            log(
                    "Skipping fileset for directory " + set.getDir(getProject()) + ". It is "
                            + (found.isEmpty() ? "empty." : "up to date."),
                    summaryLevel());
        }
        return sources;
    }

    /** A resource that several collections hold counts once. */
    private List<Source> list(@Nullable FileNameMapper names) {
        Union collection = new Union();
        collection.setProject(getProject());
        collections.forEach(collection::add);
        List<Resource> found = new ArrayList<>();
        for (Resource resource : collection.toList()) {
            if ((!ignoremissing || resource.isExists()) && takes(resource.isDirectory())) {
                found.add(resource);
            }
        }
        return select(found, names);
    }

    private List<Source> select(List<Resource> found, @Nullable FileNameMapper names) {
        List<Resource> stale = names == null || force
                ? found
                : ResourceUtils.selectOutOfDateSources(this, found, names, targetDir(), FileUtils.DEFAULT_GRANULARITY);
        List<Source> sources = new ArrayList<>();
        for (Resource resource : stale) {
            FileProvider provider = resource.as(FileProvider.class);
            File file = provider != null
                    ? provider.getFile()
                    : FileUtils.resolveFile(getProject().getBuild().getWorkingDir(), resource.getName());
            boolean baseless = resource instanceof FileResource plain && plain.getBaseDir() == null;
            sources.add(new Source(baseless ? file.getPath() : resource.getName(), file, resource.isDirectory()));
        }
        return sources;
    }

    private File targetDir() {
        return dest != null ? dest : getProject().getBuild().getWorkingDir();
    }

    private List<String> argumentsFor(List<Source> sources, @Nullable FileNameMapper names) {
        List<String> sourceWords = new ArrayList<>();
        Set<String> targetWords = new LinkedHashSet<>();
        for (Source source : sources) {
            if (addsourcefile) {
                sourceWords.add(
                        decorate(relative ? source.name() : source.file().getPath(), sourceMarker));
            }
            String[] targets = names == null || targetMarker == null ? null : names.mapFileName(source.name());
            for (String target : targets == null ? new String[0] : targets) {
                boolean absolute = new File(target).isAbsolute();
                if (absolute && dest != null && !relative) {
                    log(
                            "The mapper gives the absolute name " + target + ". As in Ant, it is put below dest.",
                            Project.MSG_WARN);
                }
                boolean asMapped = relative || (absolute && dest == null);
                targetWords.add(decorate(asMapped ? target : new File(targetDir(), target).getPath(), targetMarker));
            }
        }
        List<String> words = new ArrayList<>(List.of(arguments().getArguments()));
        int sourcesAt = sourceMarker == null ? words.size() : sourceMarker.getPosition();
        int targetsAt = targetMarker == null ? words.size() : targetMarker.getPosition();
        words.addAll(sourcesAt, sourceWords);
        words.addAll(sourceMarkerFirst ? targetsAt + sourceWords.size() : targetsAt, targetWords);
        return words;
    }

    private String decorate(String name, Commandline.@Nullable Marker marker) {
        String word = forwardslash ? name.replace(File.separatorChar, '/') : name;
        return marker == null ? word : marker.getPrefix() + word + marker.getSuffix();
    }
}
