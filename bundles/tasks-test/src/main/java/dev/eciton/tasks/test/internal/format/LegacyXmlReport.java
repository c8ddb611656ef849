package dev.eciton.tasks.test.internal.format;

import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Output;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The format {@code legacy-xml} of {@code <junitlauncher>}.
 *
 * @param legacyNames whether cases have the names of JUnit 4, or those that are displayed
 */
public record LegacyXmlReport(Project project, boolean legacyNames, boolean withOut, boolean withErr)
        implements Format {
    @Override
    public void write(ClassResult result, Writer out) throws IOException {
        Xml xml = new Xml(out, true);
        String name = result.cases().stream()
                .filter(each -> each.role() == Role.CLASS)
                .map(Case::className)
                .findFirst()
                .orElse(result.isCrash() || !result.problems().isEmpty() ? result.name() : "UNKNOWN");
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?><testsuite")
                .attribute("name", name)
                .attribute("time", XmlReport.seconds(result.millis()))
                .attribute("timestamp", XmlReport.timestamp(result))
                .attribute("tests", result.run())
                .attribute("failures", result.count(Outcome.FAILURE) + result.count(Outcome.ERROR))
                .attribute("skipped", result.count(Outcome.IGNORED))
                .attribute("aborted", result.count(Outcome.ASSUMED))
                .raw("><properties>");
        for (Map.Entry<String, String> property : new TreeMap<>(project.getProperties()).entrySet()) {
            xml.raw("<property")
                    .attribute("name", property.getKey())
                    .attribute("value", property.getValue())
                    .raw("></property>");
        }
        xml.raw("</properties>");
        for (Case each : result.cases()) {
            if (each.role().isTest() || each.hasFailed()) {
                write(each.className(), legacyNames ? each.name() : each.label(), each.millis(), each.problems(), xml);
            }
        }
        if (!result.problems().isEmpty()) {
            write(result.name(), result.name(), 0, result.problems(), xml);
        }
        write(withOut, "system-out", result.out(), xml);
        write(withErr, "system-err", result.err(), xml);
        xml.raw("</testsuite>");
    }

    private static void write(String className, String name, long millis, List<Problem> problems, Xml xml)
            throws IOException {
        xml.raw("<testcase")
                .attribute("classname", className)
                .attribute("name", oneLine(name))
                .attribute("time", XmlReport.seconds(millis))
                .raw(">");
        for (Problem problem : problems) {
            String element = problem.outcome().isBad()
                    ? "failure"
                    : problem.outcome() == Outcome.IGNORED ? "skipped" : "aborted";
            xml.raw("<" + element).attribute("message", oneLine(problem.message()));
            if (problem.outcome() == Outcome.IGNORED) {
                xml.raw(">");
            } else {
                xml.attribute("type", problem.type()).raw("><![CDATA[").data().write(problem.trace());
                xml.raw("]]>");
            }
            xml.raw("</" + element + ">");
        }
        xml.raw("</testcase>");
    }

    /** What a parser makes of the attribute that Ant writes. */
    private static @Nullable String oneLine(@Nullable String text) {
        return text == null ? null : text.replaceAll("\r\n|[\r\n\t]", " ");
    }

    private static void write(boolean wanted, String element, Output output, Xml xml) throws IOException {
        if (wanted && !output.isEmpty()) {
            output.writeTo(xml.raw("<" + element + ">").text());
            xml.raw("</" + element + ">");
        }
    }
}
