package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.text.internal.NewExtension;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Path;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.XMLCatalog;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Resources;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

@Doc("Transforms XML files with an XSLT stylesheet.")
public final class Xslt extends MatchingTask {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<Param> params = new ArrayList<>();
    private final Map<String, String> outputProperties = new LinkedHashMap<>();
    private final List<XMLCatalog> catalogs = new ArrayList<>();
    private final List<Path> classpath = new ArrayList<>();
    private @Nullable ResourceCollection nestedStyle;
    private @Nullable Mapper mapper;
    private @Nullable Factory factory;
    private @Nullable File in;
    private @Nullable File out;
    private @Nullable File basedir;
    private @Nullable File destdir;
    private String extension = ".html";
    private @Nullable String style;
    private @Nullable Resource xslResource;
    private boolean force;
    private long granularity;
    private boolean scanIncludedDirectories = true;
    private boolean reloadStylesheet;
    private boolean useImplicitFileset = true;
    private @Nullable String fileNameParameter;
    private @Nullable String fileDirParameter;
    private boolean suppressWarnings;
    private boolean failOnError = true;
    private boolean failOnTransformationError = true;
    private boolean failOnNoResources = true;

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

    @Doc("The stylesheet's file.")
    public void setStyle(String style) {
        this.style = style;
    }

    @Doc("The stylesheet as a resource.")
    public void setXslResource(Resource xslResource) {
        this.xslResource = xslResource;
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

    @Doc("Compiles the stylesheet anew for each document.")
    public void setReloadStylesheet(boolean reloadStylesheet) {
        this.reloadStylesheet = reloadStylesheet;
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

    @Doc("Hides the processor's warnings.")
    public void setSuppressWarnings(boolean suppressWarnings) {
        this.suppressWarnings = suppressWarnings;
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

    @Doc("The kind of processor. The only one is trax.")
    public void setProcessor(String processor) {
        if (!processor.equals("trax")) {
            throw new BuildException("The only processor is trax, not " + processor)
                    .withHint("Choose an implementation with <factory name=\"...\"/>.");
        }
    }

    @Doc("Where the processor is.")
    public void setClasspath(Path path) {
        classpath.add(path);
    }

    @Doc("The id of the path on which the processor is.")
    public void setClasspathRef(Reference id) {
        createClasspath().setRefid(id);
    }

    @Doc("Where the processor is.")
    public Path createClasspath() {
        Path path = new Path(getProject());
        classpath.add(path);
        return path;
    }

    @Doc("Documents.")
    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Doc("The stylesheet, as a collection of one resource.")
    public void addConfiguredStyle(Resources resources) {
        nestedStyle = resources;
    }

    @Doc("Gives the results' names.")
    public void addMapper(Mapper names) {
        if (mapper != null) {
            throw new BuildException("Cannot define more than one mapper");
        }
        mapper = names;
    }

    @Doc("A mapper type, in place of <mapper>.")
    public void add(FileNameMapper names) {
        Mapper wrapper = new Mapper(getProject());
        wrapper.add(names);
        addMapper(wrapper);
    }

    @Doc("Local copies of DTDs, entities and documents.")
    public void addConfiguredXMLCatalog(XMLCatalog catalog) {
        catalogs.add(catalog);
    }

    @Doc("A parameter of the stylesheet.")
    public void addParam(Param param) {
        params.add(param);
    }

    @Doc("An attribute of xsl:output.")
    public void addConfiguredOutputProperty(OutputProperty property) {
        outputProperties.put(property.name, property.value);
    }

    @Doc("The transformer factory and its settings.")
    public void addFactory(Factory settings) {
        if (factory != null) {
            throw new BuildException("'factory' element must be unique");
        }
        factory = settings;
    }

    @Override
    public void execute() {
        try {
            File base = basedir == null ? getProject().getBaseDir() : basedir;
            Stylesheet stylesheet = new Stylesheet(this, stylesheetSource(base), settings());
            Map<String, Object> parameters = new LinkedHashMap<>();
            params.forEach(param -> param.putInto(parameters, getProject()));
            List<Document> documents = in != null && out != null
                    ? List.of(new Document(in, FileUtils.removeLeadingPath(base, in), out))
                    : documents(base);
            for (Document document : documents) {
                Bulk.checkInterrupted();
                process(document, stylesheet, parameters);
            }
        } catch (BuildException e) {
            Bulk.checkInterrupted();
            if (failOnError) {
                throw e;
            }
            log(String.valueOf(e.getMessage()), Project.MSG_WARN);
        }
    }

    private Resource stylesheetSource(File base) {
        Resource source = nestedStyle == null
                ? xslResource
                : ResourceUtils.single(
                        nestedStyle, "The style element must be specified with exactly one nested resource.");
        if ((source == null) == (style == null)) {
            throw new BuildException(
                    "specify the stylesheet either as a filename in style attribute or as a nested resource"
                            + (style == null ? "" : " but not as both"));
        }
        if (in != null && !in.exists()) {
            throw new BuildException("input file " + in + " does not exist");
        }
        if (source == null) {
            String name = Objects.requireNonNull(style);
            File file = getProject().resolveFile(name);
            if (!file.exists() && getProject().resolveFile(name, base).exists()) {
                log(
                        "DEPRECATED - the 'style' attribute should be relative to the project's basedir, not the task's basedir.");
                file = getProject().resolveFile(name, base);
            }
            getProject().getBuild().fileRead(file.toPath());
            source = new FileResource(file);
        }
        if (!source.isExists()) {
            throw new BuildException("stylesheet " + source + " doesn't exist.");
        }
        return source;
    }

    private Stylesheet.Settings settings() {
        XMLCatalog catalog = new XMLCatalog();
        catalog.setProject(getProject());
        catalogs.forEach(catalog::addConfiguredXMLCatalog);
        List<java.nio.file.Path> entries = new ArrayList<>();
        classpath.forEach(path -> entries.addAll(path.toPaths()));
        Build build = getProject().getBuild();
        return new Stylesheet.Settings(
                factory == null ? new Factory() : factory,
                () -> entries.isEmpty() ? build.getClassSpace() : build.getClassSpace(entries),
                catalog,
                outputProperties,
                reloadStylesheet,
                suppressWarnings);
    }

    private List<Document> documents(File base) {
        if (destdir == null) {
            throw new BuildException("destdir attributes must be set!");
        }
        Set<Resource> sources = new LinkedHashSet<>();
        if (useImplicitFileset) {
            log("Transforming into " + destdir);
            sources.addAll(implicitSources(base));
        }
        collections.forEach(collection -> sources.addAll(collection.toList()));
        if (sources.isEmpty() && !useImplicitFileset && failOnNoResources) {
            throw new BuildException("no resources specified");
        }
        FileNameMapper names = mapper == null ? new NewExtension(extension) : mapper.getImplementation();
        List<Document> documents = new ArrayList<>();
        for (Resource source : sources) {
            FileProvider file = source.as(FileProvider.class);
            String[] mapped = file == null || source.isDirectory() ? null : names.mapFileName(source.getName());
            if (file == null || mapped == null || mapped.length != 1) {
                log("Skipping " + source + ": it is no file, or does not map to one result.", Project.MSG_VERBOSE);
            } else {
                documents.add(new Document(file.getFile(), source.getName(), new File(destdir, mapped[0])));
            }
        }
        return documents;
    }

    private List<Resource> implicitSources(File base) {
        DirectoryScanner scan = getDirectoryScanner(base);
        List<Resource> sources = new ArrayList<>(scan.getIncludedFileResources());
        for (String folder : scanIncludedDirectories ? scan.getIncludedDirectories() : new String[0]) {
            for (String name :
                    new TreeSet<>(List.of(Objects.requireNonNullElse(new File(base, folder).list(), new String[0])))) {
                sources.add(new FileResource(base, folder.isEmpty() ? name : folder + File.separator + name));
            }
        }
        return sources;
    }

    private void process(Document document, Stylesheet stylesheet, Map<String, Object> parameters) {
        long made = document.result.lastModified();
        if (!force
                && document.result.exists()
                && Math.max(document.source.lastModified(), stylesheet.lastModified()) - granularity <= made) {
            log(
                    "Skipping input file " + document.source + " because " + document.result + " is up to date.",
                    Project.MSG_DEBUG);
            return;
        }
        log("Processing " + document.source + " to " + document.result);
        if (fileNameParameter != null) {
            parameters.put(fileNameParameter, document.source.getName());
        }
        if (fileDirParameter != null) {
            parameters.put(
                    fileDirParameter,
                    Objects.toString(new File(document.name).getParent(), ".").replace(File.separatorChar, '/'));
        }
        try {
            stylesheet.transform(document.source, document.result, parameters);
        } catch (IOException | TransformerException e) {
            log("Failed to process " + document.source);
            String message = "Fatal error during transformation using " + stylesheet + ": " + e.getMessage();
            if (failOnError && failOnTransformationError) {
                throw new BuildException(message, e);
            }
            log(message, Project.MSG_WARN);
        }
    }

    private record Document(File source, String name, File result) {}

    @Doc("An attribute of xsl:output.")
    public static final class OutputProperty {
        private String name = "";
        private String value = "";

        @Doc("The attribute's name.")
        public void setName(String name) {
            this.name = name;
        }

        @Doc("Its value.")
        public void setValue(String value) {
            this.value = value;
        }
    }
}
