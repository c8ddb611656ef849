package dev.eciton.antunit.internal.listeners;

import dev.eciton.api.Doc;
import dev.eciton.api.Location;
import dev.eciton.api.Task;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;

/** Reports in AntUnit's XML format. */
@Doc("Writes an XML report for each test file.")
public final class XmlListener extends ReportListener {
    @Override
    public void suiteFinished(Task owner, SuiteResult suite) {
        writeReport(suite, ".xml", XmlDocument.of(xml -> write(suite, xml)));
    }

    private void write(SuiteResult suite, XmlDocument xml) throws XMLStreamException {
        xml.start("testsuite")
                .with("buildFile", suite.file())
                .with("hostname", hostName())
                .with("name", nameOf(suite))
                .with(
                        "timestamp",
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                suite.started().truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC)));
        xml.start("properties");
        for (Map.Entry<String, String> property : new TreeMap<>(suite.properties()).entrySet()) {
            xml.start("property")
                    .with("name", property.getKey())
                    .with("value", property.getValue())
                    .end();
        }
        xml.end();
        for (TestResult test : suite.tests()) {
            xml.start("testcase").with("name", test.name());
            for (Fault fault : test.faults()) {
                write(fault, xml);
            }
            xml.start("time").text(seconds(test.time())).end();
            xml.end();
        }
        String log = logOf(suite);
        if (!log.isEmpty()) {
            xml.start("system-out").text(log).end();
        }
        xml.start("tests").text(suite.tests().size()).end();
        xml.start("failures").text(suite.failures()).end();
        xml.start("errors").text(suite.errors()).end();
        xml.start("time").text(seconds(suite.time())).end();
        xml.end();
    }

    private static void write(Fault fault, XmlDocument xml) throws XMLStreamException {
        xml.start(fault.isFailure() ? "failure" : "error");
        Location place = fault.location();
        if (place.getLineNumber() > 0) {
            xml.with("columnnumber", place.getColumnNumber()).with("linenumber", place.getLineNumber());
        }
        StringWriter trace = new StringWriter();
        fault.problem().printStackTrace(new PrintWriter(trace));
        xml.with("message", fault.message())
                .with("type", fault.problem().getClass().getName())
                .text(trace)
                .end();
    }

    private static String hostName() {
        try {
            return java.net.InetAddress.getLocalHost().getHostName();
        } catch (java.net.UnknownHostException e) {
            return "localhost";
        }
    }
}
