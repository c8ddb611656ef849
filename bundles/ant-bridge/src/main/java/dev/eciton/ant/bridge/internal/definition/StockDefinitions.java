package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;

/** Ant's own definitions, read from the lists in its jar without loading any of its classes. Thread-safe. */
public final class StockDefinitions {
    private static final String ROOT = "org/apache/tools/ant/";
    private static final String ANTLIBS = "antlib:org.apache.tools.ant.types.";
    private static final List<String> NAMESPACES =
            List.of("", ANTLIBS + "conditions", ANTLIBS + "resources.selectors", ANTLIBS + "resources.comparators");

    /** These are the build language, or replace Ant's parser, so an element never falls through to them. */
    private static final Set<String> ENGINE_ONLY = Set.of(
            "import",
            "include",
            "macrodef",
            "presetdef",
            "taskdef",
            "typedef",
            "componentdef",
            "augment",
            "bindtargets",
            "projecthelper");

    private final Supplier<Interpreter> interpreter;
    private final Bundle bundle;
    private final Map<String, Map<String, List<Definition>>> byNamespace = new ConcurrentHashMap<>();

    public StockDefinitions(Supplier<Interpreter> interpreter, Bundle bundle) {
        this.interpreter = interpreter;
        this.bundle = bundle;
    }

    public Supplier<Interpreter> interpreter() {
        return interpreter;
    }

    /** The definitions of a name that Ant's code may ask for. */
    public List<Definition> all(String namespace, String name) {
        return in(namespace).getOrDefault(name, List.of());
    }

    /** The definitions of a name that a build file may use. */
    public List<Definition> published(String namespace, String name) {
        return ENGINE_ONLY.contains(name) ? List.of() : all(namespace, name);
    }

    public List<Definition> published() {
        List<Definition> found = new ArrayList<>();
        for (String namespace : NAMESPACES) {
            for (String name : new TreeSet<>(in(namespace).keySet())) {
                found.addAll(published(namespace, name));
            }
        }
        return found;
    }

    private Map<String, List<Definition>> in(String namespace) {
        Map<String, List<Definition>> known = byNamespace.get(namespace);
        if (known != null) {
            return known;
        }
        if (!NAMESPACES.contains(namespace)) {
            return Map.of();
        }
        Map<String, List<Definition>> read = new HashMap<>();
        if (namespace.isEmpty()) {
            readProperties("taskdefs/defaults.properties", Kind.TASK, read);
            readProperties("types/defaults.properties", Kind.TYPE, read);
            readAntlib(ROOT + "antlib.xml", namespace, Kind.COMPONENT, read);
        } else {
            String folder = namespace.substring("antlib:".length()).replace('.', '/');
            readAntlib(folder.concat("/antlib.xml"), namespace, Kind.TYPE, read);
        }
        known = byNamespace.putIfAbsent(namespace, read);
        return known == null ? read : known;
    }

    private void readProperties(String list, Kind kind, Map<String, List<Definition>> into) {
        for (String line : text(ROOT.concat(list)).split("\n")) {
            int sign = line.indexOf('=');
            if (sign > 0 && line.charAt(0) != '#') {
                add(
                        "",
                        line.substring(0, sign).trim(),
                        kind,
                        line.substring(sign + 1).trim(),
                        into);
            }
        }
    }

    /** These files are part of this bundle and are flat lists; a parser would cost every build more than they do. */
    private void readAntlib(String entry, String namespace, Kind kind, Map<String, List<Definition>> into) {
        String xml = text(entry);
        for (int at = xml.indexOf("def name="); at >= 0; at = xml.indexOf("def name=", at + 1)) {
            add(namespace, quotedAfter(xml, at), kind, quotedAfter(xml, xml.indexOf("classname=", at)), into);
        }
    }

    private static String quotedAfter(String xml, int from) {
        int start = xml.indexOf('"', from) + 1;
        return xml.substring(start, xml.indexOf('"', start));
    }

    private void add(String namespace, String name, Kind kind, String className, Map<String, List<Definition>> into) {
        List<Definition> named = new ArrayList<>(into.getOrDefault(name, List.of()));
        named.add(new StockDefinition(interpreter, namespace, name, kind, className));
        into.put(name, List.copyOf(named));
    }

    private String text(String entry) {
        try (InputStream in = bundle.getEntry(entry).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + entry, e);
        }
    }
}
