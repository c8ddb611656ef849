package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.Project;
import dev.eciton.tasks.test.internal.format.Xml;
import dev.eciton.types.io.FileReplacement;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The parts that the pages are made of. All that comes from a test is written as text. */
final class Html {
    static final String STYLE = """
            :root { color-scheme: light dark; }
            body { font: 14px/1.4 system-ui, sans-serif; margin: 1em; }
            table { border-collapse: collapse; width: 100%; margin-bottom: 1.5em; }
            th, td { border-bottom: 1px solid #8884; padding: .3em .6em; text-align: left; vertical-align: top; }
            pre { margin: .3em 0; white-space: pre-wrap; overflow-wrap: anywhere; }
            ul { list-style: none; padding: 0; }
            .failures, .errors { background: #d332; }
            .skipped { background: #ca02; }
            body.frames { display: grid; grid-template: 30vh 70vh / 22% 78%; margin: 0; }
            iframe { border: 0; border-right: 1px solid #8884; box-sizing: border-box; width: 100%; height: 100%; }
            iframe[name=classFrame] { grid-area: 1 / 2 / 3; }
            """;

    private static final Map<String, String> STATUS =
            Map.of("passed", "Success", "failures", "Failure", "errors", "Error", "skipped", "Skipped");

    private final Xml out;

    /** Writes the content of a page. */
    interface Body {
        void write(Html html) throws IOException;
    }

    /** A row of a table of totals. The link may be null. */
    record Row(String name, @Nullable String link, List<Suite> suites) {}

    private Html(Xml out) {
        this.out = out;
    }

    /** Writes a page, with a link to a style sheet or for null with the styles in it. */
    static void page(Project project, File file, String title, @Nullable String styleSheet, boolean frames, Body body)
            throws IOException {
        FileReplacement.write(project, file.toPath(), stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            Xml out = new Xml(writer, false)
                    .raw("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>")
                    .text(title)
                    .raw("</title>\n");
            if (styleSheet == null) {
                out.raw("<style>\n" + STYLE + "</style>");
            } else {
                out.raw("<link rel=\"stylesheet\"")
                        .attribute("href", styleSheet)
                        .raw(">");
            }
            body.write(new Html(out.raw("</head>\n<body")
                    .attribute("class", frames ? "frames" : null)
                    .raw(">\n")));
            out.raw("</body></html>\n");
            writer.flush();
        });
    }

    Html raw(String markup) throws IOException {
        out.raw(markup);
        return this;
    }

    Html element(String tag, String text) throws IOException {
        out.raw("<" + tag + ">").text(text).raw("</" + tag + ">\n");
        return this;
    }

    Html link(String text, @Nullable String href, @Nullable String frame) throws IOException {
        if (href == null) {
            out.text(text);
        } else {
            out.raw("<a")
                    .attribute("href", href)
                    .attribute("target", frame)
                    .raw(">")
                    .text(text)
                    .raw("</a>");
        }
        return this;
    }

    Html totals(String heading, List<Row> rows) throws IOException {
        raw("<table><tr>")
                .element("th", heading)
                .raw(
                        "<th>Tests</th><th>Failures</th><th>Errors</th><th>Skipped</th><th>Success rate</th><th>Time (s)</th></tr>\n");
        for (Row row : rows) {
            long tests = sum(row, "tests");
            long bad = sum(row, "failures") + sum(row, "errors");
            raw(bad > 0 ? "<tr class=\"failures\"><td>" : "<tr><td>")
                    .link(row.name(), row.link(), null)
                    .raw("</td>");
            for (String count : Suite.COUNTS) {
                raw("<td>" + sum(row, count) + "</td>");
            }
            raw("<td>"
                    + (tests == 0 ? "" : String.format(Locale.ROOT, "%.2f%%", 100.0 * Math.max(tests - bad, 0) / tests))
                    + "</td>");
            raw("<td>"
                    + seconds(row.suites().stream().mapToDouble(Suite::seconds).sum()) + "</td></tr>\n");
        }
        return raw("</table>\n");
    }

    private static long sum(Row row, String count) {
        return row.suites().stream().mapToLong(suite -> suite.count(count)).sum();
    }

    private static String seconds(double time) {
        return String.format(Locale.ROOT, "%.3f", time);
    }

    /** The tests of some suites that have a status, or for null all. With links, each row names its class. */
    Html tests(List<Suite> suites, @Nullable String status, @Nullable Function<Suite, String> links)
            throws IOException {
        raw("<table><tr>" + (links == null ? "" : "<th>Class</th>")
                + "<th>Test</th><th>Status</th><th>Details</th><th>Time (s)</th></tr>\n");
        for (Suite suite : suites) {
            for (Suite.Test test : suite.tests()) {
                if (status == null || status.equals(test.status())) {
                    raw("<tr class=\"" + test.status() + "\">");
                    if (links != null) {
                        raw("<td>")
                                .link(suite.className(), links.apply(suite), null)
                                .raw("</td>");
                    }
                    element("td", test.name())
                            .element("td", STATUS.getOrDefault(test.status(), ""))
                            .raw("<td>");
                    out.text(test.message());
                    if (!test.trace().isBlank()) {
                        element("pre", test.trace());
                    }
                    raw("</td><td>" + seconds(test.seconds()) + "</td></tr>\n");
                }
            }
        }
        return raw("</table>\n");
    }

    /** A text that is folded away, unless there is none. */
    Html details(String summary, String text) throws IOException {
        return text.isEmpty()
                ? this
                : raw("<details>")
                        .element("summary", summary)
                        .element("pre", text)
                        .raw("</details>\n");
    }
}
