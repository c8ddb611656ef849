package dev.eciton.tasks.test.internal.format;

import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.runner.Outcome;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The format {@code xml} of {@code <junit>}. */
public final class XmlReport implements Format {
    private final Project project;

    public XmlReport(Project project) {
        this.project = project;
    }

    /** The machine's name, asked for once. */
    private record Host(String name) {
        static Host find() {
            try {
                // The JDK's answer waits for a name server.
                Path kernel = Path.of("/proc/sys/kernel/hostname");
                return new Host(
                        Files.isReadable(kernel)
                                ? Files.readString(kernel).strip()
                                : InetAddress.getLocalHost().getHostName());
            } catch (IOException e) {
                return new Host("localhost");
            }
        }
    }

    static String timestamp(ClassResult result) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDateTime.ofEpochSecond(result.started().getEpochSecond(), 0, ZoneOffset.UTC));
    }

    static double seconds(long millis) {
        return millis / 1000.0;
    }

    @Override
    public void write(ClassResult result, Writer out) throws IOException {
        Xml xml = new Xml(out, false);
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n<testsuite")
                .attribute("errors", result.count(Outcome.ERROR))
                .attribute("failures", result.count(Outcome.FAILURE))
                .attribute(
                        "hostname",
                        project.getBuild().getState(Host.class, Host::find).name())
                .attribute("name", result.name())
                .attribute("skipped", result.skipped())
                .attribute("tests", result.run())
                .attribute("time", seconds(result.millis()))
                .attribute("timestamp", timestamp(result))
                .raw(">\n  <properties>\n");
        Map<String, String> properties = new TreeMap<>(project.getProperties());
        properties.putAll(result.systemProperties());
        for (Map.Entry<String, String> property : properties.entrySet()) {
            xml.raw("    <property")
                    .attribute("name", property.getKey())
                    .attribute("value", property.getValue())
                    .raw(" />\n");
        }
        xml.raw("  </properties>\n");
        for (Case each : result.cases()) {
            xml.raw("  <testcase")
                    .attribute("classname", each.className())
                    .attribute("name", each.name())
                    .attribute("time", seconds(each.millis()));
            if (each.problems().isEmpty()) {
                xml.raw(" />\n");
            } else {
                write(each.problems(), "    ", xml.raw(">\n"));
                xml.raw("  </testcase>\n");
            }
        }
        write(result.problems(), "  ", xml);
        if (!result.isCrash()) {
            result.out().writeTo(xml.raw("  <system-out><![CDATA[").data());
            result.err()
                    .writeTo(
                            xml.raw("]]></system-out>\n  <system-err><![CDATA[").data());
            xml.raw("]]></system-err>\n");
        }
        xml.raw("</testsuite>\n");
    }

    private static void write(List<Problem> problems, String indent, Xml xml) throws IOException {
        for (Problem problem : problems) {
            if (problem.outcome().isBad()) {
                String element = problem.outcome() == Outcome.FAILURE ? "failure" : "error";
                xml.raw(indent + "<" + element)
                        .attribute("message", "".equals(problem.message()) ? null : problem.message())
                        .attribute("type", problem.type())
                        .raw(">")
                        .text(problem.trace())
                        .raw("</" + element + ">\n");
            } else {
                xml.raw(indent + "<skipped")
                        .attribute("message", problem.message())
                        .raw(" />\n");
            }
        }
    }
}
