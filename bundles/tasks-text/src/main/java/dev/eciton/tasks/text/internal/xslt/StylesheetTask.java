package dev.eciton.tasks.text.internal.xslt;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.XMLCatalog;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.resources.Resources;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of {@code <xslt>} that says which stylesheet to run, and with what processor and parameters. */
public abstract class StylesheetTask extends MatchingTask implements TakesClassPath {
    private final List<Param> params = new ArrayList<>();
    private final Map<String, String> outputProperties = new LinkedHashMap<>();
    private final List<XMLCatalog> catalogs = new ArrayList<>();
    private final ClassPathOption classpath = new ClassPathOption();
    private @Nullable ResourceCollection nestedStyle;
    private @Nullable Factory factory;
    private @Nullable String style;
    private @Nullable Resource xslResource;
    private String processor = "trax";
    private boolean reloadStylesheet;
    private boolean suppressWarnings;

    @Doc("The stylesheet's file.")
    public void setStyle(String style) {
        this.style = style;
    }

    @Doc("The stylesheet as a resource.")
    public void setXslResource(Resource xslResource) {
        this.xslResource = xslResource;
    }

    @Doc("Compiles the stylesheet anew for each document.")
    public void setReloadStylesheet(boolean reloadStylesheet) {
        this.reloadStylesheet = reloadStylesheet;
    }

    @Doc("Hides the processor's warnings.")
    public void setSuppressWarnings(boolean suppressWarnings) {
        this.suppressWarnings = suppressWarnings;
    }

    @Doc("The kind of processor: trax, or a class written for Ant, with which Ant's task does the work.")
    public void setProcessor(String processor) {
        this.processor = processor;
    }

    /** Whether the processor is a class that only Ant's task can drive. */
    final boolean needsAnt() {
        return !processor.equals("trax");
    }

    /** Has Ant's task run this one's element. */
    final void executeOnAnt() {
        Definitions definitions = getProject().getDefinitions();
        Optional<Element> element = definitions.elementOf(this).map(definitions::applyPresets);
        for (Candidate candidate : definitions.find("", "xslt")) {
            if (element.isPresent()
                    && candidate.bridged()
                    && candidate.definition() instanceof ElementDefinition ants) {
                Task task = ants.newTask(element.get(), getProject());
                task.bindToOwner(this);
                getProject().getBuild().getRecorder().incomplete("runs the processor " + processor);
                task.execute();
                return;
            }
        }
        throw new BuildException("The processor " + processor + " needs the Ant bridge")
                .withHint("Run without --no-ant, or choose an implementation with <factory name=\"...\"/>.");
    }

    /** Where the processor is. */
    @Override
    public ClassPathOption classPath() {
        return classpath;
    }

    @Doc("The stylesheet, as a collection of one resource.")
    public void addConfiguredStyle(Resources resources) {
        nestedStyle = resources;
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
            throw new BuildException("<" + getTaskName() + "> takes only one <factory>");
        }
        factory = settings;
    }

    /** The stylesheet for one run. A relative name that the base folder lacks is tried below {@code base}. */
    final Stylesheet stylesheet(File base) {
        return new Stylesheet(this, stylesheetSource(base), settings());
    }

    final Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        params.forEach(param -> param.putInto(parameters, getProject()));
        return parameters;
    }

    private Resource stylesheetSource(File base) {
        Resource source = nestedStyle == null
                ? xslResource
                : ResourceUtils.single(nestedStyle, "<style> needs exactly one resource, the stylesheet");
        if ((source == null) == (style == null)) {
            throw new BuildException(
                    "<" + getTaskName() + "> needs one stylesheet: either the attribute \"style\" or a nested <style>");
        }

        if (source == null) {
            String name = Objects.requireNonNull(style);
            File file = getProject().resolveFile(name);
            FileAccess files = FileAccess.of(getProject());
            if (!files.exists(file.toPath())
                    && files.exists(getProject().resolveFile(name, base).toPath())) {
                log("Finding " + name + " below the task's basedir is deprecated. Name it from the project's.");
                file = getProject().resolveFile(name, base);
            }
            source = new FileResource(getProject(), file);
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

        return new Stylesheet.Settings(
                factory == null ? new Factory() : factory,
                () -> classpath.classes(getProject()),
                catalog,
                outputProperties,
                reloadStylesheet,
                suppressWarnings);
    }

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
