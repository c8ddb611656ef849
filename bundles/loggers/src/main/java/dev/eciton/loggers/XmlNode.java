package dev.eciton.loggers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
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

    void write(StringBuilder xml, int depth) {
        xml.append("\t".repeat(depth)).append('<').append(name);
        attributes.forEach((key, value) -> xml.append(' ')
                .append(key)
                .append("=\"")
                .append(attributeValue(value))
                .append('"'));
        if (text != null) {
            // A parser would turn a carriage return inside a section into a line feed.
            String sections = legal(text).replace("]]>", "]]]]><![CDATA[>").replace("\r", "]]>&#13;<![CDATA[");
            xml.append("><![CDATA[")
                    .append(sections)
                    .append("]]></")
                    .append(name)
                    .append('>');
        } else if (children.isEmpty()) {
            xml.append(" />");
        } else {
            xml.append('>').append(System.lineSeparator());
            children.forEach(child -> child.write(xml, depth + 1));
            xml.append("\t".repeat(depth)).append("</").append(name).append('>');
        }
        xml.append(System.lineSeparator());
    }

    static String attributeValue(String value) {
        return legal(value)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }

    /** Spells what XML cannot hold, even as a reference, as a Java escape. */
    private static String legal(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean allowed = c == '\t'
                    || c == '\n'
                    || c == '\r'
                    || (c >= ' ' && c < 0xD800)
                    || (c >= 0xE000 && c < 0xFFFE)
                    || c > 0xFFFF;
            if (allowed) {
                result.appendCodePoint(c);
            } else {
                result.append(String.format(Locale.ROOT, "\\u%04x", c));
            }
        });
        return result.toString();
    }
}
