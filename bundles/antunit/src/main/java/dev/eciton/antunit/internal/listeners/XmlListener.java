package dev.eciton.antunit.internal.listeners;

import static dev.eciton.antunit.internal.listeners.XmlText.attribute;

import dev.eciton.api.Doc;
import dev.eciton.api.Location;
import dev.eciton.api.Task;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.TreeMap;

/** Reports in AntUnit's XML format. */
@Doc("Writes an XML report for each test file.")
public final class XmlListener extends ReportListener {
    @Override
    public void suiteFinished(Task owner, SuiteResult suite) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite");
        xml.append(attribute("buildFile", suite.file()))
                .append(attribute("hostname", hostName()))
                .append(attribute("name", nameOf(suite)))
                .append(attribute(
                        "timestamp",
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                suite.started().truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC))))
                .append(">\n  <properties>\n");
        new TreeMap<>(suite.properties())
                .forEach((name, value) -> xml.append("    <property")
                        .append(attribute("name", name))
                        .append(attribute("value", value))
                        .append(" />\n"));
        xml.append("  </properties>\n");
        for (TestResult test : suite.tests()) {
            xml.append("  <testcase").append(attribute("name", test.name())).append(">\n");
            test.faults().forEach(fault -> xml.append(describe(fault)));
            xml.append("  ").append(element("time", seconds(test.time()))).append("  </testcase>\n");
        }
        String log = logOf(suite);
        xml.append(log.isEmpty() ? "" : element("system-out", log))
                .append(element("tests", suite.tests().size()))
                .append(element("failures", suite.failures()))
                .append(element("errors", suite.errors()))
                .append(element("time", seconds(suite.time())))
                .append("</testsuite>\n");
        writeReport(suite, ".xml", xml.toString());
    }

    private static String describe(Fault fault) {
        String tag = fault.isFailure() ? "failure" : "error";
        Location place = fault.location();
        StringWriter trace = new StringWriter();
        fault.problem().printStackTrace(new PrintWriter(trace));
        return "    <" + tag
                + (place.getLineNumber() > 0
                        ? attribute("columnnumber", place.getColumnNumber())
                                + attribute("linenumber", place.getLineNumber())
                        : "")
                + attribute("message", fault.message())
                + attribute("type", fault.problem().getClass().getName()) + ">" + XmlText.content(trace.toString())
                + "</" + tag + ">\n";
    }

    private static String element(String tag, Object content) {
        return "  <" + tag + ">" + XmlText.content(content.toString()) + "</" + tag + ">\n";
    }

    private static String hostName() {
        try {
            return java.net.InetAddress.getLocalHost().getHostName();
        } catch (java.net.UnknownHostException e) {
            return "localhost";
        }
    }
}
