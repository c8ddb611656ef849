package dev.eciton.itests.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The results of running AntUnit files in one process. */
public record AntUnitRun(Outcome outcome, List<Case> cases) {
    private static final String DRIVER = """
            <project default="run" xmlns:au="antlib:org.apache.ant.antunit">
              <property name="antunit.tmpdir" location="scratch"/>
              <property name="antunit.jars" location="%s"/>
              <target name="run">%s</target>
            </project>
            """;
    /** Each file reports into a folder of its own, since report names need not be unique. */
    private static final String SUITE = """
            <au:antunit failonerror="false">
              <file file="suite/%s"/>
              <au:xmllistener todir="${basedir}/reports/%d"/>
              <propertyset><propertyref name="antunit.tmpdir"/><propertyref name="antunit.jars"/></propertyset>
            </au:antunit>
            """;

    /** One test target, with the reason if it did not pass. */
    public record Case(String file, String name, Optional<String> fault, boolean skipped) {}

    /**
     * Runs files of a suite, on a copy of it.
     *
     * @param files paths relative to {@code suite}
     * @param work an empty folder
     */
    public static AntUnitRun of(
            Path suite, List<String> files, Path work, Function<Path, BuildTool<?>> tool, String... arguments)
            throws IOException {
        Folders.copy(suite, work.resolve("suite"));
        Files.createDirectories(work.resolve("scratch"));
        StringBuilder suites = new StringBuilder();
        for (int i = 0; i < files.size(); i++) {
            Files.createDirectories(work.resolve("reports/" + i));
            suites.append(SUITE.formatted(files.get(i), i));
        }
        Outcome outcome = tool.apply(work)
                .file("build.xml", DRIVER.formatted(Locations.artifact("plugins"), suites))
                .timeout(Duration.ofMinutes(5))
                .run(arguments);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            cases.addAll(casesOf(files.get(i), work.resolve("reports/" + i)));
        }
        return new AntUnitRun(outcome, cases);
    }

    /** The cases that one file reported. A file that reported none counts as a failed case. */
    private static List<Case> casesOf(String file, Path reports) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path report : Folders.walk(reports)) {
            if (Files.isRegularFile(report)) {
                try {
                    Element suite = DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(report.toFile())
                            .getDocumentElement();
                    elements(suite, "testcase").forEach(test -> cases.add(caseOf(file, test)));
                } catch (SAXException | ParserConfigurationException e) {
                    cases.add(new Case(file, "report", Optional.of("The report is unreadable: " + e), false));
                }
            }
        }
        return cases.isEmpty() ? List.of(new Case(file, "report", Optional.of("No test ran"), false)) : cases;
    }

    private static Case caseOf(String file, Element test) {
        Optional<String> fault = Stream.concat(elements(test, "failure"), elements(test, "error"))
                .map(e -> (e.getAttribute("message") + "\n" + e.getTextContent().split("\n\tat ", 2)[0]).strip())
                .findFirst();
        return new Case(
                file,
                test.getAttribute("name"),
                fault,
                elements(test, "skipped").findAny().isPresent());
    }

    private static Stream<Element> elements(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
    }
}
