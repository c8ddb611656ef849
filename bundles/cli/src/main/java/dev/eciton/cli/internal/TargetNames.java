package dev.eciton.cli.internal;

import dev.eciton.api.PropertyFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Lists a build file's targets for completion. It only reads, because loading a project would run its top-level tasks
 * at the press of a key. So it follows an import only if its file is named literally or from {@code ${basedir}}.
 */
final class TargetNames {
    private final Set<String> names = new TreeSet<>();
    private final Set<Path> underWay = new HashSet<>();
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private Path baseDir;

    private TargetNames(Path baseDir) {
        this.baseDir = baseDir;
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    }

    static List<String> in(Path buildFile) {
        TargetNames reader = new TargetNames(buildFile.resolveSibling(""));
        reader.read(buildFile, "", null, false);
        return reader.names.stream()
                .filter(name -> !name.isEmpty() && !name.startsWith("-"))
                .toList();
    }

    private void read(Path file, String outerPrefix, @Nullable XMLStreamReader caller, boolean included) {
        if (!Files.isRegularFile(file) || !underWay.add(file.normalize())) {
            return;
        }
        try {
            String text = PropertyFiles.decode(Files.readAllBytes(file)).stripLeading();
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            String prefix = outerPrefix;
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                depth += event == XMLStreamConstants.START_ELEMENT
                        ? 1
                        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
                if (!xml.isStartElement()) {
                    continue;
                }
                if (depth == 2) {
                    topLevel(xml, file, prefix);
                } else if (depth == 1 && caller == null) {
                    baseDir = baseDir.resolve(attribute(xml, "basedir", ""));
                } else if (depth == 1 && caller != null && included) {
                    prefix += attribute(caller, "as", attribute(xml, "name", ""))
                            + attribute(caller, "prefixSeparator", ".");
                }
            }
        } catch (IOException | XMLStreamException | InvalidPathException e) {
            // The names before the fault are still worth offering. A build or --check explains it.
        } finally {
            underWay.remove(file.normalize());
        }
    }

    private void topLevel(XMLStreamReader xml, Path file, String prefix) {
        String element = xml.getLocalName();
        if (element.equals("target") || element.equals("extension-point")) {
            names.add(prefix + attribute(xml, "name", ""));
        } else if (element.equals("import") || element.equals("include")) {
            String name = attribute(xml, "file", "").replace("${basedir}", baseDir.toString());
            read(file.resolveSibling(name), prefix, xml, element.equals("include"));
        }
    }

    private static String attribute(XMLStreamReader xml, String name, String fallback) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), fallback);
    }
}
