package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.test.internal.format.Xml;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads files of results, one at a time, and writes them into one. */
final class Merger {
    private final Task task;
    private final DocumentBuilder parser;

    Merger(Task task) {
        this.task = task;
        try {
            parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Every JDK has a parser", e);
        }
        parser.setErrorHandler(new DefaultHandler());
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
    }

    Element read(File file) throws IOException {
        try (InputStream in =
                new BufferedInputStream(FileAccess.of(task.getProject()).open(file.toPath()))) {
            return parser.parse(in).getDocumentElement();
        } catch (SAXException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    List<Suite> merge(List<File> files, File target) throws IOException {
        List<Suite> suites = new ArrayList<>();
        FileReplacement.write(task.getProject(), target.toPath(), stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            Xml xml = new Xml(out, false).raw("<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n<testsuites>\n");
            for (File file : files) {
                Element root = suiteIn(file);
                if (root != null) {
                    Suite suite = Suite.of(suites.size(), file, root);
                    suites.add(suite);
                    root.setAttribute("id", Integer.toString(suite.id()));
                    root.setAttribute("package", suite.packageName());
                    root.setAttribute("name", suite.name());
                    copy(root, xml.raw("  "));
                    xml.raw("\n");
                }
            }
            xml.raw("</testsuites>\n");
            out.flush();
        });
        return suites;
    }

    private @Nullable Element suiteIn(File file) {
        String fault;
        try {
            Element root = read(file);
            if (root.getTagName().equals("testsuite")) {
                return root;
            }
            fault = "it holds <" + root.getTagName() + ">, not <testsuite>";
        } catch (IOException e) {
            fault = file.length() == 0
                    ? "it is empty, as after a crash of the tests' JVM"
                    : String.valueOf(e.getMessage());
        }
        task.log("Leaving out " + file + ": " + fault, Project.MSG_WARN);
        return null;
    }

    private static void copy(Element element, Xml xml) throws IOException {
        xml.raw("<" + element.getTagName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            xml.attribute(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
        }
        if (!element.hasChildNodes()) {
            xml.raw(" />");
            return;
        }
        xml.raw(">");
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                copy(inner, xml);
            } else if (child instanceof CDATASection data) {
                xml.raw("<![CDATA[").data().write(data.getData());
                xml.raw("]]>");
            } else if (child instanceof Text text) {
                xml.text(text.getData());
            }
        }
        xml.raw("</" + element.getTagName() + ">");
    }
}
