package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import java.io.IOException;
import java.io.StringReader;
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

/** Parses one document within limits. Only a validating parse, which needs its DTD, may use the network. */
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
            throw new BuildException("Failed to load " + name + ": " + describe(e), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new BuildException("Failed to load " + name + ": " + e.getMessage(), e);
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
        if (validate || LOCAL.matcher(systemId).matches()) {
            return null;
        }
        if (!systemId.toLowerCase(Locale.ROOT).endsWith(".dtd")) {
            throw new BuildException("The entity " + systemId + " is not fetched from the network")
                    .withHint("Map it to a local file with a nested <xmlcatalog>.");
        }
        owner.log("Not fetching the DTD " + systemId, Project.MSG_VERBOSE);
        return new InputSource(new StringReader(""));
    }

    @Override
    public void error(SAXParseException e) {
        owner.log("Invalid XML in " + e.getSystemId() + ", " + describe(e), Project.MSG_WARN);
    }

    private static String describe(SAXParseException e) {
        return "line " + e.getLineNumber() + ": " + e.getMessage();
    }
}
