package dev.eciton.tools.internal.report;

import static dev.eciton.tools.internal.Markup.escape;

import dev.eciton.tools.internal.Resources;
import dev.eciton.tools.internal.report.TargetGraph.Node;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A recording as one HTML page. All text of the build's is escaped here, or set as text by the page's script. */
final class Page {
    private static final int SLOWEST = 12;
    private static final int OPEN_FAILURES = 5;
    private static final int LONGEST_PATH = 30;

    private final Recording recording;

    Page(Recording recording) {
        this.recording = recording;
    }

    String html() {
        Map<String, String> parts = new HashMap<>();
        parts.put("project", escape(recording.project()));
        parts.put("outcome", recording.succeeded() ? "succeeded" : "failed");
        parts.put("file", escape(recording.buildFile()));
        parts.put(
                "started",
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss xxx", Locale.ROOT)
                        .format(recording.started().atZone(ZoneId.systemDefault())));
        parts.put("figures", figures());
        parts.put("failures", failures());
        parts.put("path", criticalPath());
        parts.put("graph", new GraphDrawing(recording.graph()).html());
        parts.put("slowest", slowest());
        parts.put("tables", recording.tables().html());
        parts.put("effects", recording.effects().html());
        parts.put("data", TimelineData.of(recording));
        parts.put("style", Resources.text(Page.class, "page.css"));
        parts.put("script", Resources.text(Page.class, "timeline.js"));
        return Resources.fill(Page.class, "page.html", parts);
    }

    private String figures() {
        long critical = recording.graph().criticalPath().stream()
                .mapToLong(node -> node.duration)
                .sum();
        return figure("Total time", Units.time(recording.duration()))
                + figure("Critical path", Units.time(critical))
                + figure("Targets", count(Span.Kind.TARGET))
                + figure("Tasks", count(Span.Kind.TASK))
                + figure("Sub-builds", count(Span.Kind.SUB_BUILD))
                + figure("Threads", String.valueOf(recording.lanes().size()));
    }

    private String count(Span.Kind kind) {
        return String.format(
                Locale.ROOT,
                "%,d",
                recording.spans().stream()
                        .filter(span -> span.kind == kind && !(kind == Span.Kind.TARGET && span.name.isEmpty()))
                        .count());
    }

    private static String figure(String name, String value) {
        return "<div><dt>" + name + "</dt><dd>" + value + "</dd></div>";
    }

    private String failures() {
        List<Failure> failures = recording.failures().stream()
                .sorted(Comparator.comparing(this::wasCaught))
                .toList();
        if (failures.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<section id=\"failures\"><h2>Failures</h2>");
        for (int i = 0; i < failures.size(); i++) {
            Failure failure = failures.get(i);
            boolean caught = wasCaught(failure);
            html.append(caught ? "<details class=\"caught\">" : i < OPEN_FAILURES ? "<details open>" : "<details>")
                    .append("<summary>" + escape(titleOf(failure)) + (caught ? " (the build went on)" : ""))
                    .append("</summary><pre class=\"message\">" + escape(failure.message()) + "</pre>")
                    .append(failure.log().isEmpty() ? "" : "<pre class=\"log\">" + escape(failure.log()) + "</pre>")
                    .append("</details>\n");
        }
        return html.append("</section>").toString();
    }

    private boolean wasCaught(Failure failure) {
        return recording.succeeded() || failure.wasCaught();
    }

    private static String titleOf(Failure failure) {
        Span span = failure.origin();
        return span == null ? "The build" : span.title();
    }

    private String criticalPath() {
        List<Node> path = recording.graph().criticalPath();
        if (path.isEmpty()) {
            return "";
        }
        String steps = path.size() <= LONGEST_PATH
                ? steps(path)
                : steps(path.subList(0, LONGEST_PATH / 2)) + " &rarr; "
                        + Units.count(path.size() - LONGEST_PATH, "other") + " &rarr; "
                        + steps(path.subList(path.size() - LONGEST_PATH / 2, path.size()));
        return "<p>The critical path is the slowest chain of dependencies: <span id=\"critical\">" + steps
                + "</span></p>";
    }

    private static String steps(List<Node> nodes) {
        return nodes.stream().map(node -> "<b>" + escape(node.name) + "</b>").collect(Collectors.joining(" &rarr; "));
    }

    private String slowest() {
        return recording.spans().stream()
                .filter(span -> span.kind == Span.Kind.TASK && !span.isContainer())
                .sorted(Comparator.comparingLong(Span::duration).reversed())
                .limit(SLOWEST)
                .map(span -> String.format(
                        Locale.ROOT,
                        "<tr><td>%s</td><td>%s</td><td class=\"note\">%s</td><td class=\"number\">%s</td>"
                                + "<td class=\"share\"><i class=\"%s\" style=\"width:%.1f%%\"></i></td></tr>",
                        escape(span.name),
                        escape(span.target),
                        escape(span.placeIn(Path.of(recording.buildFile()).resolveSibling(""))),
                        Units.time(span.duration()),
                        span.failed() ? "failed" : "task",
                        100.0 * span.duration() / Math.max(1, recording.duration())))
                .collect(Collectors.joining("\n"));
    }
}
