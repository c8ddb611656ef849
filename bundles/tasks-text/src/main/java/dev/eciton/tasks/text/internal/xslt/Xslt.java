package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.NewExtension;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.mappers.Mapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

@Doc("Transforms XML files with an XSLT stylesheet.")
public final class Xslt extends StylesheetTask {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable Mapper mapper;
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

    @Override
    public void execute() {
        try {
            File base = basedir == null ? getProject().getBaseDir() : basedir;
            Stylesheet stylesheet = stylesheet(base);
            if (in != null && !in.exists()) {
                throw new BuildException("input file " + in + " does not exist");
            }
            Map<String, Object> parameters = parameters();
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
}
