package dev.eciton.engine.internal.registry;

import dev.eciton.api.Project;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Library;
import dev.eciton.engine.internal.common.Name;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Reads from the bundles that are not running what they would define, to explain a name that is missing. */
record StoppedBundles(BundleContext context, Lease lease) {
    /** A bundle that waits for its lazy activation runs, as far as its users can tell. */
    static boolean isRunning(Bundle bundle) {
        return bundle.getState() == Bundle.ACTIVE || bundle.getState() == Bundle.STARTING;
    }

    Optional<String> whyMissing(Name name) {
        Optional<String> listed = definitions().stream()
                .filter(stopped -> stopped.name().equals(name.local())
                        && stopped.namespace().equals(name.namespace()))
                .map(InactiveComponent::reason)
                .findFirst();
        return listed.or(() -> bundles().stream()
                        .filter(bundle -> mentions(bundle, name))
                        .map(StoppedBundles::state)
                        .findFirst())
                .map(state -> "its " + state);
    }

    private static boolean mentions(Bundle bundle, Name name) {
        return name.namespace().startsWith(Name.ANTLIB)
                && bundle.getEntry(Name.antlibResource(name.namespace())) != null;
    }

    /** What they would define. A bundle that makes its definitions in code has one entry with no name. */
    List<InactiveComponent> definitions() {
        List<InactiveComponent> all = new ArrayList<>();
        for (Bundle bundle : bundles()) {
            for (Name name : namesIn(bundle)) {
                all.add(new InactiveComponent(
                        name.namespace(),
                        name.local(),
                        bundle.getSymbolicName() + " " + bundle.getVersion(),
                        state(bundle)));
            }
        }
        return all;
    }

    private List<Bundle> bundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> !isRunning(bundle)
                        && bundle.getState() != Bundle.UNINSTALLED
                        && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
                        && lease.sees(bundle.getBundleId()))
                .toList();
    }

    private static String state(Bundle bundle) {
        return "bundle " + bundle.getSymbolicName() + " " + bundle.getVersion() + " (id " + bundle.getBundleId() + ")"
                + (bundle.getState() == Bundle.INSTALLED ? " is stopped, and not resolved" : " is stopped");
    }

    private static Set<Name> namesIn(Bundle bundle) {
        Set<Name> names = new LinkedHashSet<>();
        try {
            for (String header : Objects.toString(bundle.getHeaders("").get("Service-Component"), "")
                    .split(",")) {
                String path = header.replace("\"", "").strip();
                int cut = path.lastIndexOf('/') + 1;
                Enumeration<URL> files = path.isEmpty()
                        ? null
                        : bundle.findEntries("/" + path.substring(0, cut), path.substring(cut), false);
                while (files != null && files.hasMoreElements()) {
                    readComponents(bundle, files.nextElement(), names);
                }
            }
        } catch (IOException | XMLStreamException | IllegalStateException e) {
            // What cannot be read explains nothing.
        }
        if (names.isEmpty()
                && bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null
                && Objects.toString(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                        .contains(Project.class.getPackageName())) {
            names.add(new Name("", ""));
        }
        return names;
    }

    private static void readComponents(Bundle bundle, URL file, Set<Name> names)
            throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = file.openStream()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            Map<String, String> facts = new HashMap<>();
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    switch (xml.getLocalName()) {
                        case "property" ->
                            facts.put(xml.getAttributeValue(null, "name"), xml.getAttributeValue(null, "value"));
                        case "provide" -> facts.put(xml.getAttributeValue(null, "interface"), "");
                        case "implementation" -> facts.put("class", xml.getAttributeValue(null, "class"));
                        default -> {}
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("component")) {
                    addComponent(bundle, facts, names);
                    facts.clear();
                }
            }
        }
    }

    private static void addComponent(Bundle bundle, Map<String, String> facts, Set<Name> names) throws IOException {
        String name = facts.get(ComponentDefinition.NAME);
        if (name != null) {
            names.add(new Name(Name.namespaceOf(Objects.toString(facts.get(ComponentDefinition.NAMESPACE), "")), name));
        } else if (facts.containsKey(Library.class.getName()) || facts.containsKey(Definition.class.getName())) {
            String type = String.valueOf(facts.get("class")).replace('.', '/');
            URL list = bundle.getEntry(type.substring(0, type.lastIndexOf('/') + 1) + "definitions.txt");
            if (list == null) {
                names.add(new Name("", ""));
            } else {
                readList(list, names);
            }
        }
    }

    /** The list of a {@code ListedLibrary}, whose class cannot be loaded to read it. */
    private static void readList(URL list, Set<Name> names) throws IOException {
        List<String> namespaces = List.of("-");
        try (InputStream in = list.openStream()) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                List<String> words = List.of(line.strip().split("\\s+"));
                if (words.get(0).equals("namespace")) {
                    namespaces = words.subList(1, words.size());
                } else if (words.size() == 3
                        && List.of("task", "type", "component").contains(words.get(0))) {
                    namespaces.forEach(uri -> names.add(new Name(uri.equals("-") ? "" : uri, words.get(1))));
                }
            }
        }
    }
}
