package dev.eciton.tools.internal.describe;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The elements that a build file and its imports define by name. The files are only read: nothing in them runs. */
final class OwnNames {
    private static final Set<String> DEFINERS =
            Set.of("macrodef", "presetdef", "scriptdef", "taskdef", "typedef", "componentdef");

    private final Set<String> tasks = new TreeSet<>();
    private final Set<String> types = new TreeSet<>();
    private final Set<Path> seen = new HashSet<>();

    private OwnNames() {}

    /** The names in a build file, or none if it does not exist. */
    static OwnNames in(Path buildFile) {
        OwnNames names = new OwnNames();
        names.read(buildFile);
        return names;
    }

    /** What may stand in a target. */
    Set<String> tasks() {
        return tasks;
    }

    /** What may also be nested where an element takes any type of a kind. */
    Set<String> types() {
        return types;
    }

    private void read(Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        Reader reader = new Reader();
        try {
            if (seen.add(file.toRealPath())) {
                SAXParserFactory.newDefaultInstance().newSAXParser().parse(file.toFile(), reader);
            }
        } catch (SAXParseException e) {
            throw new BuildException(
                    e.getMessage(), e, new Location(file.toString(), e.getLineNumber(), e.getColumnNumber()));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new BuildException("Cannot read " + file + ": " + e.getMessage(), e);
        }
        for (String imported : reader.imports) {
            try {
                read(file.resolveSibling(imported));
            } catch (InvalidPathException unknown) {
                // Only a run can tell which file this is.
            }
        }
    }

    private final class Reader extends DefaultHandler {
        private final List<String> imports = new ArrayList<>();

        @Override
        public InputSource resolveEntity(String publicId, String systemId) {
            return new InputSource(new StringReader(""));
        }

        @Override
        public void startElement(String namespace, String local, String element, Attributes attributes) {
            String name = attributes.getValue("name");
            String file = attributes.getValue("file");
            if (DEFINERS.contains(element) && name != null && attributes.getValue("uri") == null) {
                tasks.add(name);
                if (!element.equals("macrodef") && !element.equals("taskdef")) {
                    types.add(name);
                }
            } else if ((element.equals("import") || element.equals("include")) && file != null) {
                imports.add(file);
            }
        }
    }
}
