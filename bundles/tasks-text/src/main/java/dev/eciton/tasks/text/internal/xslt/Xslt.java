package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.tasks.text.internal.NewExtension;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.MapperOption;
import dev.eciton.types.options.TakesMapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

@Doc(
        "Transforms XML files with an XSLT stylesheet. Its results are cached, unless it uses another processor or extensions.")
public final class Xslt extends StylesheetTask implements TakesMapper, Cacheable {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final MapperOption mapper = new MapperOption();
    private @Nullable File in;
    private @Nullable File out;
    private @Nullable File basedir;
    private @Nullable File destdir;
    private String extension = ".html";
    private boolean force;
    private long granularity;
    private boolean scanIncludedDirectories = true;
    private boolean useImplicitFileset = true;
    private @Nullable String fileNameParameter;
    private @Nullable String fileDirParameter;
    private boolean failOnError = true;
    private boolean failOnTransformationError = true;
    private boolean failOnNoResources = true;
    /** Goes from {@link #describe} to {@link #execute}, since a selector need not choose the same files twice. */
    private @Nullable Plan described;

    @Doc("A single document.")
    public void setIn(File in) {
        this.in = in;
    }

    @Doc("The result of the single document.")
    public void setOut(File out) {
        this.out = out;
    }

    @Doc("The folder of the documents. Default: the base folder.")
    public void setBasedir(File basedir) {
        this.basedir = basedir;
    }

    @Doc("The folder for the results.")
    public void setDestdir(File destdir) {
        this.destdir = destdir;
    }

    @Doc("The results' extension. Default .html.")
    public void setExtension(String extension) {
        this.extension = extension;
    }

    @Doc("Writes results that are up to date too.")
    public void setForce(boolean force) {
        this.force = force;
    }

    @Doc("By how many milliseconds a document must be newer than its result.")
    public void setGranularity(long granularity) {
        this.granularity = granularity;
    }

    @Doc("Also takes the files directly in each matched folder. Default true.")
    public void setScanIncludedDirectories(boolean scanIncludedDirectories) {
        this.scanIncludedDirectories = scanIncludedDirectories;
    }

    @Doc("Whether to take the documents below basedir. Default true.")
    public void setUseImplicitFileset(boolean useImplicitFileset) {
        this.useImplicitFileset = useImplicitFileset;
    }

    @Doc("The parameter that gets each document's name.")
    public void setFileNameParameter(String fileNameParameter) {
        this.fileNameParameter = fileNameParameter;
    }

    @Doc("The parameter that gets each document's folder.")
    public void setFileDirParameter(String fileDirParameter) {
        this.fileDirParameter = fileDirParameter;
    }

    @Doc("Whether any problem stops the build. Default true.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Whether a failed transformation stops the build. Default true.")
    public void setFailOnTransformationError(boolean failOnTransformationError) {
        this.failOnTransformationError = failOnTransformationError;
    }

    @Doc("Whether having no documents stops the build. Default true.")
    public void setFailOnNoResources(boolean failOnNoResources) {
        this.failOnNoResources = failOnNoResources;
    }

    @Doc("Documents.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public MapperOption mapperOption() {
        return mapper;
    }

    @Override
    public boolean describe(Work work) throws IOException {
        if (needsAnt()) {
            return false;
        }
        Plan plan;
        try {
            plan = plan();
        } catch (BuildException e) {
            // Executing reports it, as failonerror asks.
            return false;
        }
        described = plan;
        Set<File> results = new HashSet<>();
        for (Document document : plan.documents) {
            if (change(document, plan.stylesheet) == null) {
                continue;
            }
            if (!results.add(document.result)) {
                return false;
            }
            work.input(document.source.toPath());
            work.output(document.result.toPath());
            // The cache makes paths relative, but a parameter's text can end up in the result. So it goes in as a hash.
            Digest.Builder values = Digest.builder();
            parametersFor(document, plan)
                    .forEach((name, value) ->
                            values.add(name).add(value.getClass().getName()).add(value.toString()));
            work.value(
                    "the parameters for " + document.source.getName(),
                    values.build().toString());
        }
        return !results.isEmpty() && plan.stylesheet.describe(work);
    }

    @Override
    public void restored(byte[] state) {
        described = null;
    }

    @Override
    public void execute() {
        if (needsAnt()) {
            executeOnAnt();
            return;
        }
        Plan plan = described;
        described = null;
        try {
            transform(plan == null ? plan() : plan);
        } catch (BuildException e) {
            Bulk.checkInterrupted();
            if (failOnError) {
                throw e;
            }
            goOnAfter(String.valueOf(e.getMessage()));
        }
    }

    private Plan plan() {
        File base = basedir == null ? getProject().getBaseDir() : basedir;
        Stylesheet stylesheet = stylesheet(base);
        if (in != null && !FileAccess.of(getProject()).exists(in.toPath())) {
            throw new BuildException("input file " + in + " does not exist");
        }
        return new Plan(
                stylesheet,
                parameters(),
                in != null && out != null
                        ? List.of(new Document(in, FileUtils.removeLeadingPath(base, in), out))
                        : documents(base));
    }

    private List<Document> documents(File base) {
        if (destdir == null) {
            throw new BuildException(
                    "<" + getTaskName() + "> needs the attribute \"destdir\", or both \"in\" and \"out\"");
        }
        List<Resource> sources = new ArrayList<>(useImplicitFileset ? implicitSources(base) : List.of());
        collections.forEach(collection -> sources.addAll(collection.toList()));
        if (sources.isEmpty() && !useImplicitFileset && failOnNoResources) {
            throw new BuildException("no resources specified")
                    .withHint("Nest some documents, or set failOnNoResources=\"false\".");
        }
        FileNameMapper names = mapper.orElse(new NewExtension(extension));
        Map<List<File>, Document> documents = new LinkedHashMap<>();
        for (Resource source : sources) {
            FileProvider file = source.isExists() && !source.isDirectory() ? source.as(FileProvider.class) : null;
            String[] mapped = file == null ? null : names.mapFileName(source.getName());
            if (file == null || mapped == null || mapped.length != 1) {
                log("Skipping " + source + ": it is no file, or does not map to one result.", Project.MSG_VERBOSE);
            } else {
                File result = new File(destdir, mapped[0]);
                documents.putIfAbsent(
                        List.of(file.getFile(), result), new Document(file.getFile(), source.getName(), result));
            }
        }
        return List.copyOf(documents.values());
    }

    private List<Resource> implicitSources(File base) {
        DirectoryScanner scan = getDirectoryScanner(base);
        List<Resource> sources = new ArrayList<>(scan.getIncludedFileResources());
        for (String folder : scanIncludedDirectories ? scan.getIncludedDirectories() : new String[0]) {
            File listed = FileAccess.of(getProject())
                    .listed(new File(base, folder).toPath())
                    .toFile();
            for (String name : new TreeSet<>(List.of(Objects.requireNonNullElse(listed.list(), new String[0])))) {
                // As in Ant, a mapper sees the base folder's own files a second time, with a separator before the name.
                Resource source = new FileResource(base, folder + File.separator + name, null);
                source.setProject(getProject());
                sources.add(source);
            }
        }
        return sources;
    }

    private void transform(Plan plan) {
        if ((in == null || out == null) && useImplicitFileset) {
            log("Transforming into " + destdir);
        }
        Recorder recorder = getProject().getBuild().getRecorder();
        boolean idle = true;
        for (Document document : plan.documents) {
            Bulk.checkInterrupted();
            String change = change(document, plan.stylesheet);
            if (change != null) {
                recorder.explain(document.name + ": " + change);
                process(document, plan);
                idle = false;
            }
        }
        if (idle) {
            recorder.explain("no result is older than its document or the stylesheet");
        }
    }

    /** Why a document is to be transformed, or null. */
    private @Nullable String change(Document document, Stylesheet stylesheet) {
        if (force) {
            return "force is set";
        }
        FileAccess files = FileAccess.of(getProject());
        if (!files.exists(document.result.toPath())) {
            return "its result does not exist";
        }
        long made = document.result.lastModified() + granularity;
        if (files.probed(document.source.toPath()).toFile().lastModified() > made) {
            return "it is newer than its result";
        }
        return stylesheet.lastModified() > made ? "the stylesheet is newer than its result" : null;
    }

    private Map<String, Object> parametersFor(Document document, Plan plan) {
        Map<String, Object> parameters = new LinkedHashMap<>(plan.parameters);
        if (fileNameParameter != null) {
            parameters.put(fileNameParameter, document.source.getName());
        }
        if (fileDirParameter != null) {
            parameters.put(
                    fileDirParameter,
                    Objects.toString(new File(document.name).getParent(), ".").replace(File.separatorChar, '/'));
        }
        return parameters;
    }

    private void process(Document document, Plan plan) {
        log("Processing " + document.source + " to " + document.result);
        try {
            plan.stylesheet.transform(document.source, document.result, parametersFor(document, plan));
        } catch (IOException | TransformerException e) {

            String message = "Fatal error during transformation of " + document.source + " with " + plan.stylesheet
                    + ": " + e.getMessage();
            if (failOnError && failOnTransformationError) {
                throw new BuildException(message, e);
            }
            goOnAfter(message);
        }
    }

    /** What is left of a failed run must not be cached. */
    private void goOnAfter(String failure) {
        getProject().getBuild().getRecorder().incomplete(Recorder.WENT_ON);
        log(failure, Project.MSG_WARN);
    }

    private record Document(File source, String name, File result) {}

    private record Plan(Stylesheet stylesheet, Map<String, Object> parameters, List<Document> documents) {}
}
