package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.XMLCatalog;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

@Doc("Sets properties from the elements and attributes of an XML file.")
public final class XmlProperty extends Task {
    private final List<ResourceCollection> sources = new ArrayList<>();
    private @Nullable File file;
    private @Nullable Resource srcResource;
    private String prefix = "";
    private boolean keepRoot = true;
    private boolean validate;
    private boolean collapseAttributes;
    private boolean semanticAttributes;
    private boolean includeSemanticAttribute;
    private @Nullable File rootDirectory;
    private String delimiter = ",";

    @Doc("The one resource to read.")
    public void add(ResourceCollection nested) {
        sources.add(nested);
    }

    @Doc("The file to read, if it exists.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The resource to read, if it exists.")
    public void setSrcResource(Resource srcResource) {
        this.srcResource = srcResource;
    }

    @Doc("A prefix for the names.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Doc("Whether names start with the root element's; true by default.")
    public void setKeepRoot(boolean keepRoot) {
        this.keepRoot = keepRoot;
    }

    @Doc("Whether to check the file against its DTD, fetched if need be, and warn; false by default.")
    public void setValidate(boolean validate) {
        this.validate = validate;
    }

    @Doc("Whether an attribute is named a.b and not a(b); false by default.")
    public void setCollapseAttributes(boolean collapseAttributes) {
        this.collapseAttributes = collapseAttributes;
    }

    @Doc("Whether to expand properties and to act on id, location, refid, value, path and pathid.")
    public void setSemanticAttributes(boolean semanticAttributes) {
        this.semanticAttributes = semanticAttributes;
    }

    @Doc("Whether those attributes show in the names; false by default.")
    public void setIncludeSemanticAttribute(boolean includeSemanticAttribute) {
        this.includeSemanticAttribute = includeSemanticAttribute;
    }

    @Doc("What locations resolve against; by default the project's base folder.")
    public void setRootDirectory(File rootDirectory) {
        this.rootDirectory = rootDirectory;
    }

    @Doc("What to put between the values of a name that occurs again; a comma by default.")
    public void setDelimiter(String delimiter) {
        this.delimiter = delimiter;
    }

    private final List<XMLCatalog> catalogs = new ArrayList<>();

    @Doc("Local copies of DTDs and entities.")
    public void addConfiguredXMLCatalog(XMLCatalog catalog) {
        catalogs.add(catalog);
    }

    @Override
    public void execute() {
        Resource source = source();
        log("Loading " + source, Project.MSG_VERBOSE);
        if (!source.isExists()) {
            log("Unable to find property resource: " + source, Project.MSG_VERBOSE);
            return;
        }
        Element root = read(source);
        XmlPropertyWalk walk = new XmlPropertyWalk(
                getProject(),
                new XmlPropertyWalk.Rules(
                        collapseAttributes,
                        semanticAttributes,
                        includeSemanticAttribute,
                        rootDirectory != null ? rootDirectory : getProject().getBaseDir(),
                        delimiter));
        if (keepRoot) {
            walk.visit(root, prefix.trim(), null);
        } else {
            walk.visitChildren(root, prefix.trim(), null, null);
        }
    }

    private Resource source() {
        List<ResourceCollection> all = new ArrayList<>(sources);
        if (file != null) {
            all.add(new FileResource(getProject(), file));
        }
        if (srcResource != null) {
            all.add(srcResource);
        }
        Resource source = ResourceUtils.single(
                Attributes.single(
                        all,
                        "The file attribute or a nested resource is required",
                        "<xmlproperty> has more than one source: load each by itself"),
                "The collection in <xmlproperty> must hold exactly one resource");
        if (source.isDirectory()) {
            throw new BuildException(source + " is a folder: name an XML file");
        }
        return source;
    }

    private Element read(Resource source) {
        try (InputStream in = source.getInputStream()) {
            InputSource input = new InputSource(in);
            input.setSystemId((source.isFilesystemOnly()
                            ? Contents.fileOf(source)
                            : getProject().getBaseDir())
                    .toURI()
                    .toASCIIString());
            return new XmlReading(this, catalogs, validate)
                    .parse(input, source.toString())
                    .getDocumentElement();
        } catch (IOException e) {
            throw IoErrors.of("load", source, e);
        }
    }
}
