package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.net.UrlRequest;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses one document within limits. A remote DTD that cannot be fetched is passed over, unless the parse validates. */
final class XmlReading extends DefaultHandler {
    private static final String DEEPEST = "1000";
    private static final String MOST_ENTITY_TEXT = "16777216";

    private static final Pattern LOCAL = Pattern.compile("(?i)(jar:)?file:(?!//(?!/|localhost/)).*");

    private final Task owner;
    private final List<? extends EntityResolver> catalogs;
    private final boolean validate;

    XmlReading(Task owner, List<? extends EntityResolver> catalogs, boolean validate) {
        this.owner = owner;
        this.catalogs = catalogs;
        this.validate = validate;
    }

    Document parse(InputSource source, String name) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setValidating(validate);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", MOST_ENTITY_TEXT);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setEntityResolver(this);
            builder.setErrorHandler(this);
            return builder.parse(source);
        } catch (SAXParseException e) {
            throw new BuildException("Cannot read the XML of " + name + ": " + describe(e), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new BuildException("Cannot read the XML of " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    public @Nullable InputSource resolveEntity(@Nullable String publicId, String systemId)
            throws IOException, SAXException {
        for (EntityResolver catalog : catalogs) {
            InputSource found = catalog.resolveEntity(publicId, systemId);
            if (found != null) {
                return found;
            }
        }
        URL url = new URL(systemId);
        if (LOCAL.matcher(systemId).matches()) {
            FileAccess.of(owner.getProject()).read(url);
            return null;
        }
        owner.log(
                "Fetching " + systemId + " in every build. A nested <xmlcatalog> can map it to a file.",
                Project.MSG_WARN);
        try {
            InputSource fetched =
                    new InputSource(new UrlRequest(owner.getProject()).send(url).body());
            fetched.setSystemId(systemId);
            return fetched;
        } catch (IOException e) {
            if (validate || !systemId.toLowerCase(Locale.ROOT).endsWith(".dtd")) {
                throw IoErrors.of("fetch", systemId, e);
            }
            owner.log("Going on without the DTD " + systemId + ": " + e, Project.MSG_WARN);
            return new InputSource(new StringReader(""));
        }
    }

    @Override
    public void error(SAXParseException e) {
        owner.log("Invalid XML in " + e.getSystemId() + ", " + describe(e), Project.MSG_WARN);
    }

    private static String describe(SAXParseException e) {
        return "line " + e.getLineNumber() + ": " + e.getMessage();
    }
}
