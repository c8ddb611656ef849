package dev.eciton.antunit.internal.listeners;

import static dev.eciton.types.text.XmlText.SPELLING;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.eciton.api.BuildException;
import java.io.StringWriter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An indented document that is well-formed whatever text it is given. */
final class XmlDocument {
    private final XMLStreamWriter xml;
    private int depth;
    private boolean afterElement;

    /** Writes the root element. */
    interface Content {
        void writeTo(XmlDocument document) throws XMLStreamException;
    }

    private XmlDocument(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String of(Content content) {
        // The JDK's writer would lose the line breaks of an attribute.
        WstxOutputFactory factory = new WstxOutputFactory();
        factory.setProperty(WstxOutputProperties.P_USE_DOUBLE_QUOTES_IN_XML_DECL, true);
        factory.setProperty(WstxOutputProperties.P_ADD_SPACE_AFTER_EMPTY_ELEM, true);
        factory.getConfig().doSupportNamespaces(false);
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = factory.createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            content.writeTo(new XmlDocument(xml));
            xml.close();
        } catch (XMLStreamException e) {
            throw new BuildException("Cannot write the test report: " + e.getMessage(), e);
        }
        return text + "\n";
    }

    XmlDocument start(String name) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth++));
        xml.writeStartElement(name);
        afterElement = false;
        return this;
    }

    XmlDocument with(String attribute, Object value) throws XMLStreamException {
        xml.writeAttribute(attribute, SPELLING.legal(value.toString()));
        return this;
    }

    XmlDocument text(Object content) throws XMLStreamException {
        xml.writeCharacters(SPELLING.legal(content.toString()));
        return this;
    }

    XmlDocument end() throws XMLStreamException {
        depth--;
        if (afterElement) {
            xml.writeCharacters("\n" + "  ".repeat(depth));
        }
        xml.writeEndElement();
        afterElement = true;
        return this;
    }
}
