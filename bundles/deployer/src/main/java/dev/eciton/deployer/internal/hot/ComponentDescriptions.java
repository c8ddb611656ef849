package dev.eciton.deployer.internal.hot;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Enumeration;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Bundle;

/** Looks for the component descriptions that Declarative Services has passed over, which it only logs. */
final class ComponentDescriptions {
    private ComponentDescriptions() {}

    /** What is wrong with the first description that is missing or malformed, or names a component not accepted. */
    static Optional<String> fault(Bundle bundle, Set<String> accepted) {
        for (String clause : bundle.getHeaders("").get(ComponentCheck.HEADER).split(",")) {
            String path = clause.replace("\"", "").strip();
            int name = path.lastIndexOf('/') + 1;
            Enumeration<URL> files = bundle.findEntries("/" + path.substring(0, name), path.substring(name), false);
            if (files == null && !path.isEmpty() && !path.contains("*")) {
                return Optional.of("its component description " + path + " is missing");
            }
            while (files != null && files.hasMoreElements()) {
                URL file = files.nextElement();
                Optional<String> fault = faultIn(file, accepted);
                if (fault.isPresent()) {
                    return Optional.of(
                            "its component description " + file.getPath().substring(1) + " " + fault.get());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> faultIn(URL file, Set<String> accepted) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = file.openStream()) {
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            Optional<String> refused = Optional.empty();
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && reader.getLocalName().equals("component")) {
                    String name = reader.getAttributeValue(null, "name");
                    if (name == null ? accepted.isEmpty() : !accepted.contains(name)) {
                        refused = Optional.of("is not valid for Declarative Services");
                    }
                }
            }
            return refused;
        } catch (IOException | XMLStreamException e) {
            return Optional.of("is malformed: " + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }
}
