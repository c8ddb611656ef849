package dev.eciton.loggers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class XmlNodeTest {
    @Test
    void markupAndLineBreaksComeBackAsTheyWere() throws Exception {
        String text = "a]]>b <c> & \"d\" \r\n\t\uD83D\uDC1C";
        Element parsed = roundTrip(text);
        assertThat(parsed.getTextContent()).isEqualTo(text);
        assertThat(parsed.getAttribute("a")).isEqualTo(text);
    }

    @Test
    void whatXmlCannotHoldIsSpelledOut() throws Exception {
        Element parsed = roundTrip("\0\033[1m\uD800\uFFFF");
        assertThat(parsed.getTextContent()).isEqualTo("\\u0000\\u001b[1m\\ud800\\uffff");
        assertThat(parsed.getAttribute("a")).isEqualTo(parsed.getTextContent());
    }

    private static Element roundTrip(String text) throws Exception {
        byte[] xml = new XmlNode("message", text).with("a", text).asDocument(text + "?>");
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement();
    }
}
