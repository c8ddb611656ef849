package dev.eciton.tasks.text.internal.xslt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Watches a stylesheet on its way to the processor, for anything by which its result could depend on more than the
 * documents that it reads, or go elsewhere than to the task's files. In doubt it reports.
 */
final class ExtensionDetector extends XMLFilterImpl {
    private static final Set<String> PURE_LIBRARIES = Set.of(
            "http://exslt.org/common", "http://exslt.org/math", "http://exslt.org/sets", "http://exslt.org/strings");

    /** The namespaces in which the JDK's processor has instructions and output options of its own. */
    private static final Set<String> PROCESSOR = Set.of(
            "http://xml.apache.org/xalan",
            "http://xml.apache.org/xalan/redirect",
            "http://xml.apache.org/xalan/xsltc",
            "http://xml.apache.org/xslt",
            "org.apache.xalan.xslt.extensions.Redirect");

    private static final Pattern PREFIXED_CALL = Pattern.compile(":([^\\s:()\\[\\]/|,=]+)\\s*\\(");

    private final Consumer<String> gaps;
    private final Map<String, Set<String>> namespaces = new HashMap<>();

    private ExtensionDetector(XMLReader parent, Consumer<String> gaps) {
        super(parent);
        this.gaps = gaps;
        setEntityResolver(parent.getEntityResolver());
        setErrorHandler(parent.getErrorHandler());
    }

    /** The same source, which tells {@code gaps} what it finds as it is read. */
    static Source watching(Source stylesheet, Consumer<String> gaps) {
        SAXSource source = (SAXSource) stylesheet;
        source.setXMLReader(new ExtensionDetector(source.getXMLReader(), gaps));
        return source;
    }

    /** Whether an output property only lays out the text. Others name classes and files. */
    static boolean isLayout(String property) {
        return !property.contains("}") || property.endsWith("}indent-amount");
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        if (!prefix.isEmpty()) {
            namespaces.computeIfAbsent(prefix, key -> new HashSet<>()).add(uri);
        }
        super.startPrefixMapping(prefix, uri);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (PROCESSOR.contains(uri)) {
            gaps.accept("uses the XSLT extension <" + name + ">");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            if (PROCESSOR.contains(attributes.getURI(i)) && !isLayout("}" + attributes.getLocalName(i))) {
                gaps.accept("uses the XSLT extension " + attributes.getQName(i));
            }
            if (attributes.getValue(i).indexOf('(') >= 0) {
                inspect(attributes.getValue(i));
            }
        }
        super.startElement(uri, localName, name, attributes);
    }

    private void inspect(String expression) {
        if (expression.contains("unparsed-entity-uri")) {
            gaps.accept("calls unparsed-entity-uri, which gives an absolute name");
        }
        for (Matcher call = PREFIXED_CALL.matcher(expression); call.find(); ) {
            String function = call.group(1);
            for (Map.Entry<String, Set<String>> namespace : namespaces.entrySet()) {
                String prefix = namespace.getKey();
                int start = call.start() - prefix.length();
                if (expression.startsWith(prefix, start)
                        && (start == 0 || !Character.isLetter(expression.charAt(start - 1)))
                        && !isPure(namespace.getValue(), function)) {
                    gaps.accept("calls the XSLT extension " + prefix + ":" + function);
                }
            }
        }
    }

    private static boolean isPure(Set<String> uris, String function) {
        return PURE_LIBRARIES.containsAll(uris)
                ? !function.equals("random")
                : function.equals("nodeset") && PROCESSOR.containsAll(uris);
    }
}
