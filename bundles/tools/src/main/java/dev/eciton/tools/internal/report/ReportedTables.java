package dev.eciton.tools.internal.report;

import static dev.eciton.tools.internal.Markup.escape;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The tables that tasks and steps add to the page, such as those of tests and of cache hits. */
final class ReportedTables {
    private static final int MOST_ROWS = 5000;

    private final Map<Heading, List<List<?>>> tables = new LinkedHashMap<>();

    private record Heading(String title, List<String> columns) {}

    void add(String title, List<String> columns, List<?> cells) {
        // Only text, numbers and times are kept, so that no object of a plug-in's outlives the build.
        List<?> row = cells.stream()
                .map(cell -> isFigure(cell) ? cell : cell.toString())
                .toList();
        synchronized (this) {
            tables.computeIfAbsent(new Heading(title, columns), key -> new ArrayList<>())
                    .add(row);
        }
    }

    private static boolean isFigure(Object cell) {
        return cell instanceof Duration || cell instanceof Integer || cell instanceof Long;
    }

    synchronized String html() {
        StringBuilder html = new StringBuilder();
        tables.forEach((heading, rows) -> {
            html.append("<section class=\"reported\"><h2>" + escape(heading.title()) + " <span class=\"note\">")
                    .append(rows.size() > MOST_ROWS ? String.format(Locale.ROOT, "%,d of ", MOST_ROWS) : "")
                    .append(Units.count(rows.size(), "row") + "</span></h2><div class=\"scroll\"><table><thead><tr>");
            for (int i = 0; i < heading.columns().size(); i++) {
                html.append("<th" + classOf(rows.get(0).get(i)) + ">"
                        + escape(heading.columns().get(i)) + "</th>");
            }
            html.append("</tr></thead><tbody>");
            rows.stream()
                    .sorted(Comparator.comparing(ReportedTables::timeOf).reversed())
                    .limit(MOST_ROWS)
                    .forEach(row -> html.append(row.stream()
                            .map(cell -> "<td" + classOf(cell) + ">" + textOf(cell) + "</td>")
                            .collect(Collectors.joining("", "<tr>", "</tr>\n"))));
            html.append("</tbody></table></div></section>\n");
        });
        return html.toString();
    }

    private static Duration timeOf(List<?> row) {
        return row.stream()
                .filter(Duration.class::isInstance)
                .map(Duration.class::cast)
                .findFirst()
                .orElse(Duration.ZERO);
    }

    private static String classOf(Object cell) {
        return isFigure(cell) ? " class=\"number\"" : "";
    }

    private static String textOf(Object cell) {
        return cell instanceof Duration time ? Units.time(time.toNanos()) : escape(cell.toString());
    }
}
