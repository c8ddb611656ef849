package dev.eciton.loggers;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.eciton.api.BuildException;
import dev.eciton.types.text.XmlText;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** An element of the XML log. Whatever text it is given, it writes well-formed XML 1.0. Not thread-safe. */
final class XmlNode {
    private final String name;
    private final Map<String, String> attributes = new TreeMap<>();
    private final List<XmlNode> children = new ArrayList<>();
    private final @Nullable String text;

    XmlNode(String name, @Nullable String text) {
        this.name = name;
        this.text = text;
    }

    XmlNode with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    void add(XmlNode child) {
        children.add(child);
    }

    /** The document that has this element as its root, in UTF-8. It names a style sheet unless that is empty. */
    byte[] asDocument(String stylesheet) {
        // The JDK's writer would lose the line breaks of an attribute, and end a section at "]]>".
        WstxOutputFactory factory = new WstxOutputFactory();
        factory.setProperty(WstxOutputProperties.P_OUTPUT_FIX_CONTENT, true);
        factory.setProperty(WstxOutputProperties.P_USE_DOUBLE_QUOTES_IN_XML_DECL, true);
        factory.setProperty(WstxOutputProperties.P_ADD_SPACE_AFTER_EMPTY_ELEM, true);
        StringWriter document = new StringWriter();
        try {
            XMLStreamWriter xml = factory.createXMLStreamWriter(document);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            if (!stylesheet.isEmpty()) {
                xml.writeProcessingInstruction(
                        "xml-stylesheet", "type=\"text/xsl\"" + XmlText.SPELLING.attribute("href", stylesheet));
                xml.writeCharacters("\n\n");
            }
            write(xml, 0);
            xml.close();
        } catch (XMLStreamException e) {
            throw new BuildException("Cannot write the XML log: " + e.getMessage(), e);
        }
        return document.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void write(XMLStreamWriter xml, int depth) throws XMLStreamException {
        xml.writeCharacters("\t".repeat(depth));
        xml.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            xml.writeAttribute(attribute.getKey(), XmlText.SPELLING.legal(attribute.getValue()));
        }
        if (text != null) {
            // A parser would turn a carriage return inside a section into a line feed.
            String between = "";
            for (String section : XmlText.SPELLING.legal(text).split("\r", -1)) {
                xml.writeCharacters(between);
                xml.writeCData(section);
                between = "\r";
            }
        } else if (!children.isEmpty()) {
            xml.writeCharacters("\n");
            for (XmlNode child : children) {
                child.write(xml, depth + 1);
            }
            xml.writeCharacters("\t".repeat(depth));
        }
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }
}
