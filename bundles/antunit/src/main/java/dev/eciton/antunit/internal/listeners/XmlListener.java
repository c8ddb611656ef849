package dev.eciton.antunit.internal.listeners;

import static dev.eciton.types.text.XmlText.SPELLING;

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
        xml.append(SPELLING.attribute("buildFile", suite.file()))
                .append(SPELLING.attribute("hostname", hostName()))
                .append(SPELLING.attribute("name", nameOf(suite)))
                .append(SPELLING.attribute(
                        "timestamp",
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                suite.started().truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC))))
                .append(">\n  <properties>\n");
        new TreeMap<>(suite.properties())
                .forEach((name, value) -> xml.append("    <property")
                        .append(SPELLING.attribute("name", name))
                        .append(SPELLING.attribute("value", value))
                        .append(" />\n"));
        xml.append("  </properties>\n");
        for (TestResult test : suite.tests()) {
            xml.append("  <testcase")
                    .append(SPELLING.attribute("name", test.name()))
                    .append(">\n");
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
                        ? SPELLING.attribute("columnnumber", place.getColumnNumber())
                                + SPELLING.attribute("linenumber", place.getLineNumber())
                        : "")
                + SPELLING.attribute("message", fault.message())
                + SPELLING.attribute("type", fault.problem().getClass().getName()) + ">"
                + SPELLING.content(trace.toString())
                + "</" + tag + ">\n";
    }

    private static String element(String tag, Object content) {
        return "  <" + tag + ">" + SPELLING.content(content.toString()) + "</" + tag + ">\n";
    }

    private static String hostName() {
        try {
            return java.net.InetAddress.getLocalHost().getHostName();
        } catch (java.net.UnknownHostException e) {
            return "localhost";
        }
    }
}
