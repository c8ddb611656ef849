package dev.eciton.engine.internal.parse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Settings;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.EntityDeclaration;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads one file into elements, within the limits. */
final class TreeReader {
    private static final String STOCK_NAMESPACE = "antlib:org.apache.tools.ant";

    private final Source source;
    private final Settings settings;
    private final Entities entities;
    private final Deque<Open> open = new ArrayDeque<>();
    private Location last;
    /** Elements count as two and attributes as one, roughly as they take memory. */
    private long halves;

    private long characters;

    private record Open(Element start, StringBuilder text, List<Element> children) {}

    TreeReader(Source source, Settings settings) {
        this.source = source;
        this.settings = settings;
        this.entities = new Entities(source, settings);
        this.last = new Location(source.name());
    }

    Document read() {
        XMLStreamReader2 reader = null;
        try {
            reader = (XMLStreamReader2) factory().createXMLStreamReader(entities.load(source));
            return entities.documentOf(tree(reader));
        } catch (IOException e) {
            throw new BuildException("Cannot read " + source.name() + ": " + e.getMessage(), e);
        } catch (XMLStreamException e) {
            throw malformed(e, reader);
        } catch (WstxLazyException e) {
            throw malformed((XMLStreamException) Objects.requireNonNull(e.getCause()), reader);
        } catch (BuildException e) {
            if (e.getLocation().getFileName() == null) {
                e.setLocation(reader == null ? last : entities.locationOf(reader.getLocation()));
            }
            throw e;
        }
    }

    private WstxInputFactory factory() {
        // In a bundle, XMLInputFactory.newFactory() would find the JDK's parser.
        WstxInputFactory factory = new WstxInputFactory();
        factory.getConfig().setEntityResolver((publicId, systemId, base, name) -> entities.entity(systemId, base));
        factory.getConfig().setDtdResolver((publicId, systemId, base, name) -> entities.dtd(systemId, base));
        factory.getConfig().setMaxElementDepth(Integer.MAX_VALUE);
        factory.getConfig().setMaxAttributeSize(settings.fileSize());
        factory.getConfig().setMaxEntityCount(settings.entityCount());
        return factory;
    }

    private Element tree(XMLStreamReader2 reader) throws XMLStreamException {
        Element root = null;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.DTD -> boundEntities(reader);
                case XMLStreamConstants.START_ELEMENT -> start(reader);
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> {
                    if (!open.isEmpty()) {
                        count(reader.getTextLength());
                        open.peek()
                                .text()
                                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    Open ended = open.pop();
                    root = ended.start()
                            .with(
                                    ended.start().attributes(),
                                    ended.text().isEmpty() ? "" : ended.text().toString(),
                                    ended.children());
                    if (!open.isEmpty()) {
                        open.peek().children().add(root);
                    }
                }
                default -> {
                    // Comments and processing instructions mean nothing to a build.
                }
            }
        }
        return Objects.requireNonNull(root, "the parser demands a root element");
    }

    /** Lowers the number of expansions so that even the longest entity cannot add up to more than a file's size. */
    private void boundEntities(XMLStreamReader2 reader) {
        int longest = 1;
        if (reader.getProperty("javax.xml.stream.entities") instanceof List<?> declared) {
            for (Object entity : declared) {
                String text = ((EntityDeclaration) entity).getReplacementText();
                longest = Math.max(longest, text == null ? 0 : text.length());
            }
        }
        reader.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, (long)
                Math.max(1, Math.min(settings.entityCount(), settings.fileSize() / longest)));
    }

    private void start(XMLStreamReader2 reader) {
        last = entities.locationOf(reader.getLocationInfo().getStartLocation());
        if (open.size() >= settings.elementDepth()) {
            throw Settings.exceeded("Elements are nested too deeply", settings.elementDepth(), "limit.element.depth");
        }
        halves += 2 + reader.getAttributeCount();
        if (halves > 2L * settings.elementCount()) {
            throw Settings.exceeded("The file has too many elements", settings.elementCount(), "limit.element.count");
        }
        String namespace = namespace(reader.getNamespaceURI());
        List<Element.Attribute> attributes = new ArrayList<>(reader.getAttributeCount());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.isAttributeSpecified(i)) {
                String uri = namespace(reader.getAttributeNamespace(i));
                String name = reader.getAttributeLocalName(i);
                String value = reader.getAttributeValue(i);
                count(value.length());
                attributes.add(new Element.Attribute(
                        uri.equals(namespace) ? "" : uri, name, qualified(reader.getAttributePrefix(i), name), value));
            }
        }
        String name = reader.getLocalName();
        open.push(new Open(
                new Element(namespace, name, qualified(reader.getPrefix(), name), attributes, "", List.of(), last),
                new StringBuilder(),
                new ArrayList<>()));
    }

    private void count(int more) {
        characters += more;
        if (characters > settings.fileSize()) {
            throw Settings.exceeded(
                    "The file's entities expand to too many characters", settings.fileSize(), "limit.file.size");
        }
    }

    private static String namespace(@Nullable String uri) {
        return uri == null || uri.equals(STOCK_NAMESPACE) ? "" : uri;
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private BuildException malformed(XMLStreamException e, @Nullable XMLStreamReader2 reader) {
        String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        Location place = entities.locationOf(
                e.getLocation() != null ? e.getLocation() : reader == null ? null : reader.getLocation());
        if (message.startsWith("Maximum entity expansion")) {
            return new BuildException("Entities expand too far: " + message, place)
                    .withHint("If that is intended, raise the engine settings limit.entity.count and limit.file.size.");
        }
        return new BuildException("The XML is not well-formed: " + message, place);
    }
}
