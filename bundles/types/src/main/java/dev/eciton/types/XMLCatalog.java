package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.internal.classes.ClassLookup;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerException;
import javax.xml.transform.URIResolver;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Local copies of DTDs, entities and documents. A location is looked for as a file, on the class path, and as a URL. */
@Doc("Local copies of DTDs, entities and documents that XML refers to.")
public final class XMLCatalog extends DataType implements EntityResolver, URIResolver {
    private final List<ResourceLocation> entries = new ArrayList<>();
    private final List<XMLCatalog> nested = new ArrayList<>();
    private final List<Path> classpath = new ArrayList<>();
    private final List<Path> catalogPath = new ArrayList<>();

    @Doc("Where a DTD is.")
    public void addDTD(ResourceLocation entry) {
        checkChildrenAllowed();
        entries.add(entry);
    }

    @Doc("Where an entity or a document is.")
    public void addEntity(ResourceLocation entry) {
        addDTD(entry);
    }

    @Doc("Another catalog, asked after this one's own entries.")
    public void addConfiguredXMLCatalog(XMLCatalog catalog) {
        checkChildrenAllowed();
        nested.add(catalog);
    }

    @Doc("Where to look for locations that are no files.")
    public void setClasspath(Path path) {
        checkAttributesAllowed();
        classpath.add(path);
    }

    @Doc("The id of a path on which to look for locations that are no files.")
    public void setClasspathRef(Reference id) {
        createClasspath().setRefid(id);
    }

    @Doc("Where to look for locations that are no files.")
    public Path createClasspath() {
        return newPathIn(classpath);
    }

    @Doc("The id of a path of OASIS XML catalog files.")
    public void setCatalogPathRef(Reference id) {
        createCatalogPath().setRefid(id);
    }

    @Doc("OASIS XML catalog files.")
    public Path createCatalogPath() {
        return newPathIn(catalogPath);
    }

    private Path newPathIn(List<Path> paths) {
        checkChildrenAllowed();
        Path path = new Path(getProject());
        paths.add(path);
        return path;
    }

    private Path joined(List<Path> paths) {
        Path joined = new Path(getProject());
        paths.forEach(joined::append);
        return joined;
    }

    @Override
    protected Collection<?> nestedElements() {
        return nested;
    }

    /** Lines that change with this catalog's entries and paths, references followed. They may name files. */
    public List<String> describe() {
        dieOnCircularReference();
        if (isReference()) {
            return getCheckedRef(XMLCatalog.class).describe();
        }
        List<String> lines = new ArrayList<>();
        entries.forEach(entry -> lines.add(entry.publicId + " at " + entry.location + " from " + entry.base));
        lines.add("classpath " + joined(classpath));
        lines.add("catalogpath " + joined(catalogPath));
        nested.forEach(catalog -> lines.addAll(catalog.describe()));
        return lines;
    }

    /** Gives null for an entity that is not in the catalog. */
    @Override
    public @Nullable InputSource resolveEntity(@Nullable String publicId, @Nullable String systemId) {
        dieOnCircularReference();
        InputSource found = find(publicId, systemId, false);
        noteRead(found != null ? found.getSystemId() : systemId);
        return found;
    }

    /** Notes what the parser is about to open. */
    private void noteRead(@Nullable String systemId) {
        if (systemId != null && hasProject()) {
            try {
                FileAccess.of(getProject()).read(new URL(systemId));
            } catch (MalformedURLException e) {
                getProject().getBuild().getRecorder().incomplete("reads " + systemId);
            }
        }
    }

    /** Gives the copy in the catalog, or else the document itself, read with this catalog. */
    @Override
    public Source resolve(String href, @Nullable String base) throws TransformerException {
        dieOnCircularReference();
        String uri = href.indexOf('#') < 0 ? href : href.substring(0, href.indexOf('#'));
        InputSource found = find(uri, uri, true);
        try {
            if (found == null) {
                URL against = base == null || base.isEmpty()
                        ? getProject().getBaseDir().toURI().toURL()
                        : new URL(base);
                URL url = uri.isEmpty() ? against : new URL(against, uri);
                found = new InputSource(url.toString());
            }
        } catch (MalformedURLException | IllegalArgumentException e) {
            found = found == null ? new InputSource(uri) : found;
        }
        noteRead(found.getSystemId());
        return source(found);
    }

    /** A document whose entities are resolved through this catalog. */
    public Source source(InputSource document) throws TransformerException {
        try {
            XMLReader parser =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            parser.setEntityResolver(this);
            parser.setErrorHandler(new DefaultHandler());
            return new SAXSource(parser, document);
        } catch (ParserConfigurationException | SAXException e) {
            throw new TransformerException(e);
        }
    }

    private @Nullable InputSource find(@Nullable String publicId, @Nullable String systemId, boolean uri) {
        if (isReference()) {
            return getCheckedRef(XMLCatalog.class).find(publicId, systemId, uri);
        }
        for (ResourceLocation entry : entries) {
            String found = publicId != null && publicId.equals(entry.publicId) ? locate(entry) : null;
            if (found != null) {
                return new InputSource(found);
            }
        }
        for (XMLCatalog catalog : nested) {
            InputSource found = catalog.find(publicId, systemId, uri);
            if (found != null) {
                return found;
            }
        }
        return systemId == null || catalogPath.isEmpty() ? null : findInCatalogFiles(publicId, systemId, uri);
    }

    private @Nullable String locate(ResourceLocation entry) {
        String location = required(entry.location, "The catalog entry " + entry.publicId + " has no location");
        if (entry.base == null) {
            File file = getProject().resolveFile(location);
            if (FileAccess.of(getProject()).isFile(file.toPath())) {
                return file.toURI().toASCIIString();
            }
            Optional<URL> resource = new ClassLookup(getProject(), joined(classpath)::toPaths).findResource(location);
            if (resource.isPresent()) {
                return resource.get().toString();
            }
        }
        try {
            return new URL(entry.base, location).toString();
        } catch (MalformedURLException e) {
            log("The catalog entry " + entry.publicId + " leads nowhere: " + location, Project.MSG_VERBOSE);
            return null;
        }
    }

    private @Nullable InputSource findInCatalogFiles(@Nullable String publicId, String systemId, boolean uri) {
        URI[] files = joined(catalogPath).toPaths().stream()
                .filter(FileAccess.of(getProject())::isFile)
                .map(this::noteCatalog)
                .toArray(URI[]::new);
        if (files.length == 0) {
            return null;
        }
        try {
            CatalogFeatures features = CatalogFeatures.builder()
                    .with(CatalogFeatures.Feature.RESOLVE, uri ? "strict" : "continue")
                    .build();
            CatalogResolver resolver = CatalogManager.catalogResolver(CatalogManager.catalog(features, files));
            return uri ? findUri(resolver, systemId) : resolver.resolveEntity(publicId, systemId);
        } catch (CatalogException e) {
            throw new BuildException(
                    "Cannot read the XML catalogs " + Arrays.toString(files) + ": " + e.getMessage(), e, getLocation());
        }
    }

    private static @Nullable InputSource findUri(CatalogResolver strictResolver, String uri) {
        try {
            return new InputSource(strictResolver.resolve(uri, null).getSystemId());
        } catch (CatalogException noMatch) {
            return null;
        }
    }

    /** The JDK reads a catalog, and those that it leads to, by itself. */
    private URI noteCatalog(java.nio.file.Path file) {
        try {
            String text = new String(FileAccess.of(getProject()).readAllBytes(file), StandardCharsets.ISO_8859_1)
                    .replace("\0", "");
            if (text.contains("nextCatalog") || text.contains("delegate")) {
                getProject().getBuild().getRecorder().incomplete("follows the catalog " + file + " to others");
            }
            return file.toUri();
        } catch (IOException e) {
            throw new BuildException("Cannot read the XML catalog " + file + ": " + e, e, getLocation());
        }
    }

    @Doc("A public identifier or URI, and where its content is.")
    public static final class ResourceLocation {
        private @Nullable String publicId;
        private @Nullable String location;
        private @Nullable URL base;

        @Doc("The public identifier, or the URI.")
        public void setPublicId(String publicId) {
            this.publicId = publicId;
        }

        @Doc("A file, a resource on the class path, or a URL.")
        public void setLocation(String location) {
            this.location = location;
        }

        @Doc("What a relative location is resolved against. Default: the base folder.")
        public void setBase(URL base) {
            this.base = base;
        }
    }
}
