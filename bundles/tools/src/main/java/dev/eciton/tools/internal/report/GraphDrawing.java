package dev.eciton.tools.internal.report;

import static dev.eciton.tools.internal.Markup.escape;

import dev.eciton.tools.internal.report.TargetGraph.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Draws a target graph as SVG, in columns from left to right. The critical path runs along the top. */
final class GraphDrawing {
    private static final int MOST_NODES = 80;
    private static final int LONGEST_LABEL = 17;
    private static final int WIDTH = 132;
    private static final int HEIGHT = 40;
    private static final int COLUMN = WIDTH + 36;
    private static final int ROW = HEIGHT + 16;
    private static final int MARGIN = 22;

    private final TargetGraph graph;
    private final Set<Node> critical;
    private final List<Node> shown;
    /** For each critical node that is shown, the one shown before it. */
    private final Map<Node, Node> previous = new HashMap<>();

    private final Map<Node, Cell> cells = new HashMap<>();

    private record Cell(int column, int row) {
        int x() {
            return 2 + column * COLUMN;
        }

        int y() {
            return MARGIN + row * ROW;
        }
    }

    GraphDrawing(TargetGraph graph) {
        this.graph = graph;
        critical = new HashSet<>(graph.criticalPath());
        Set<Node> chosen = new HashSet<>();
        choose(graph.criticalPath(), MOST_NODES / 2, chosen);
        choose(graph.nodes(), MOST_NODES, chosen);
        shown = graph.nodes().stream().filter(chosen::contains).toList();
        List<Node> path = shown.stream().filter(critical::contains).toList();
        for (int i = 1; i < path.size(); i++) {
            previous.put(path.get(i), path.get(i - 1));
        }
        place();
    }

    private static void choose(List<Node> nodes, int most, Set<Node> chosen) {
        nodes.stream()
                .sorted(Comparator.comparing((Node node) -> !node.failed).thenComparingLong(node -> -node.duration))
                .takeWhile(node -> chosen.size() < most)
                .forEachOrdered(chosen::add);
    }

    private void place() {
        Map<Node, Integer> columnOf = new HashMap<>();
        List<List<Node>> columns = new ArrayList<>();
        for (Node node : shown) {
            int column = sourcesOf(node).stream()
                    .mapToInt(source -> columnOf.getOrDefault(source, 0) + 1)
                    .max()
                    .orElse(0);
            if (column == columns.size()) {
                columns.add(new ArrayList<>());
            }
            columns.get(column).add(node);
            columnOf.put(node, column);
        }
        for (int column = 0; column < columns.size(); column++) {
            List<Node> nodes = columns.get(column);
            nodes.sort(Comparator.comparing((Node node) -> !critical.contains(node))
                    .thenComparingDouble(node -> sourcesOf(node).stream()
                            .mapToInt(source -> cellOf(source).row())
                            .average()
                            .orElse(0)));
            int row = critical.isEmpty() || critical.contains(nodes.get(0)) ? 0 : 1;
            for (Node node : nodes) {
                cells.put(node, new Cell(column, row++));
            }
        }
    }

    private List<Node> sourcesOf(Node node) {
        Set<Node> sources = new HashSet<>(node.dependencies);
        sources.add(previous.get(node));
        return shown.stream().filter(sources::contains).toList();
    }

    private Cell cellOf(Node node) {
        return Objects.requireNonNull(cells.get(node));
    }

    String html() {
        if (shown.isEmpty()) {
            return "<p class=\"note\">No target ran.</p>";
        }
        StringBuilder svg = new StringBuilder();
        shown.forEach(node -> sourcesOf(node).forEach(source -> svg.append(edge(source, node))));
        shown.forEach(node -> svg.append(box(node)));
        int width = cells.values().stream().mapToInt(Cell::x).max().orElse(0) + WIDTH + 2;
        int height = cells.values().stream().mapToInt(Cell::y).max().orElse(0) + HEIGHT + MARGIN;
        int all = graph.nodes().size();
        String note = all == shown.size()
                ? ""
                : "<p class=\"note\">Of " + Units.count(all, "target") + ", these " + shown.size()
                        + " matter most: the failed, the critical and the slowest.</p>";
        return note
                + String.format(
                        Locale.ROOT,
                        "<div class=\"scroll\"><svg width=\"%d\" height=\"%d\" role=\"img\" aria-label=\"Target graph\">%s</svg></div>",
                        width,
                        height,
                        svg);
    }

    private String edge(Node source, Node node) {
        Cell from = cellOf(source);
        Cell to = cellOf(node);
        boolean onPath = previous.get(node) == source;
        int startY = from.y() + HEIGHT / 2;
        int endY = to.y() + HEIGHT / 2;
        int gap = COLUMN - WIDTH;
        StringBuilder path = new StringBuilder("M" + (from.x() + WIDTH) + " " + startY);
        if (to.column() > from.column() + 1 && !onPath) {
            // It passes between the rows, not through their boxes.
            int corridor = from.y() + HEIGHT + (ROW - HEIGHT) / 2;
            path.append(curve(gap, corridor - startY)).append("H").append(to.x() - gap);
            path.append(curve(gap, endY - corridor));
        } else {
            path.append(curve(to.x() - from.x() - WIDTH, endY - startY));
        }
        return "<path class=\"edge" + (onPath ? " critical" : "") + (node.dependencies.contains(source) ? "" : " gap")
                + "\" d=\"" + path + "\"/>";
    }

    private static String curve(int right, int down) {
        return "c" + right / 2 + " 0 " + right / 2 + " " + down + " " + right + " " + down;
    }

    private String box(Node node) {
        Cell cell = cellOf(node);
        String name = node.name;
        String label = name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 1) + "\u2026" : name;
        return String.format(
                Locale.ROOT,
                "<g class=\"node%s%s%s\" transform=\"translate(%d %d)\"><title>%s</title>"
                        + "<rect width=\"%d\" height=\"%d\" rx=\"6\"/><text x=\"9\" y=\"17\">%s</text>"
                        + "<text class=\"time\" x=\"9\" y=\"32\">%s</text></g>",
                critical.contains(node) ? " critical" : "",
                node.failed ? " failed" : "",
                node.ran ? "" : " skipped",
                cell.x(),
                cell.y(),
                escape(name),
                WIDTH,
                HEIGHT,
                escape(label),
                node.ran ? Units.time(node.duration) + (node.failed ? ", failed" : "") : "did not run");
    }
}
