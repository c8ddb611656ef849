package dev.eciton.tasks.test.internal.report;

import dev.eciton.api.Project;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.w3c.dom.Element;

/** The built-in report. Its files have the names that Ant gives them. */
final class Pages {
    private static final String CONTENT = "classFrame";

    /** The suffixes of the pages that show the tests of one status. */
    private static final Map<String, String> SUFFIXES =
            Map.of("failures", "-fails", "errors", "-errors", "skipped", "-skipped");

    private final Project project;
    private final Merger files;
    private final File folder;
    private final String title;
    private final List<Suite> suites;
    private final Map<String, List<Suite>> packages;

    Pages(Project project, Merger files, List<Suite> suites, File folder, String title) {
        this.project = project;
        this.files = files;
        this.folder = folder;
        this.title = title;
        this.suites =
                suites.stream().sorted(Comparator.comparing(Suite::className)).toList();
        this.packages = this.suites.stream()
                .collect(Collectors.groupingBy(Suite::packageName, TreeMap::new, Collectors.toList()));
    }

    void writeSingle() throws IOException {
        Html.page(project, new File(folder, "junit-noframes.html"), title, null, false, html -> {
            overview(html, name -> "#package-" + encode(name));
            for (Map.Entry<String, List<Suite>> each : packages.entrySet()) {
                html.raw("<div id=\"package-" + encode(each.getKey()) + "\"></div>");
                summary(html, each.getKey(), suite -> "#class-" + suite.id());
            }
            for (Suite suite : suites) {
                Element root = files.read(suite.file());
                html.raw("<div id=\"class-" + suite.id() + "\"></div>")
                        .element("h2", "Class " + suite.className())
                        .tests(List.of(suite), null, null)
                        .details("Standard output", text(root, "system-out"))
                        .details("Standard error", text(root, "system-err"))
                        .details("Properties", properties(root));
            }
        });
    }

    void writeFrames() throws IOException {
        FileReplacement.write(
                project, new File(folder, "stylesheet.css").toPath(), Html.STYLE.getBytes(StandardCharsets.UTF_8));
        Html.page(project, new File(folder, "index.html"), title, "stylesheet.css", true, html -> html.raw("""
                <iframe name="packageListFrame" title="Packages" src="overview-frame.html"></iframe>
                <iframe name="classListFrame" title="Classes" src="allclasses-frame.html"></iframe>
                <iframe name="classFrame" title="Results" src="overview-summary.html"></iframe>
                """));
        page("overview-summary.html", html -> {
            overview(html, name -> encode(folderOf(name)) + "package-summary.html");
            html.raw("<p>").link("All tests", "all-tests.html", null);
            for (String status : Suite.COUNTS.subList(1, Suite.COUNTS.size())) {
                html.raw(" | ").link("All " + status, "alltests" + SUFFIXES.get(status) + ".html", null);
            }
            html.raw("</p>\n");
        });
        page("overview-frame.html", html -> {
            html.raw("<h2>").link("Home", "overview-summary.html", CONTENT).raw("</h2><h2>Packages</h2><ul>\n");
            for (String name : packages.keySet()) {
                html.raw("<li>")
                        .link(nameOf(name), encode(folderOf(name)) + "package-summary.html", CONTENT)
                        .raw("</li>\n");
            }
            html.raw("</ul>\n");
        });
        Function<Suite, String> fromTop = suite -> encode(folderOf(suite.packageName()) + stem(suite)) + ".html";
        Function<Suite, String> beside = suite -> encode(stem(suite)) + ".html";
        page("allclasses-frame.html", html -> classList(html, suites, fromTop));
        page("all-tests.html", html -> html.element("h1", title).tests(suites, null, fromTop));
        for (Map.Entry<String, String> status : SUFFIXES.entrySet()) {
            page(
                    "alltests" + status.getValue() + ".html",
                    html -> html.element("h1", title)
                            .element("h2", "All " + status.getKey())
                            .tests(suites, status.getKey(), fromTop));
        }
        for (Map.Entry<String, List<Suite>> each : packages.entrySet()) {
            page(folderOf(each.getKey()) + "package-frame.html", html -> classList(html, each.getValue(), beside));
            page(
                    folderOf(each.getKey()) + "package-summary.html",
                    html -> summary(html.element("h1", title), each.getKey(), beside));
        }
        for (Suite suite : suites) {
            writeClass(suite);
        }
    }

    private void writeClass(Suite suite) throws IOException {
        Element root = files.read(suite.file());
        String base = folderOf(suite.packageName()) + stem(suite);
        Map<String, String> links = new LinkedHashMap<>();
        for (String status : Suite.COUNTS.subList(1, Suite.COUNTS.size())) {
            if (suite.count(status) > 0) {
                links.put("Only " + status, SUFFIXES.get(status));
                page(
                        base + SUFFIXES.get(status) + ".html",
                        html -> heading(html, suite).tests(List.of(suite), status, null));
            }
        }
        for (String stream : List.of("out", "err")) {
            String text = text(root, "system-" + stream);
            if (!text.isEmpty()) {
                links.put("System." + stream, "-" + stream);
                page(
                        base + "-" + stream + ".html",
                        html -> html.element("h2", "System." + stream + " of " + suite.className())
                                .element("pre", text));
            }
        }
        page(base + ".html", html -> {
            heading(html, suite).tests(List.of(suite), null, null);
            for (Map.Entry<String, String> link : links.entrySet()) {
                html.raw("<p>")
                        .link(link.getKey(), encode(stem(suite)) + link.getValue() + ".html", null)
                        .raw("</p>\n");
            }
            html.details("Properties", properties(root));
        });
    }

    private Html heading(Html html, Suite suite) throws IOException {
        return html.element("h1", title)
                .element("h2", "Class " + suite.className())
                .totals("Started", List.of(new Html.Row(suite.timestamp(), null, List.of(suite))));
    }

    private void overview(Html html, Function<String, String> links) throws IOException {
        html.element("h1", title).element("h2", "Summary").totals("", List.of(new Html.Row("All", null, suites)));
        html.totals(
                "Package",
                packages.entrySet().stream()
                        .map(each -> new Html.Row(nameOf(each.getKey()), links.apply(each.getKey()), each.getValue()))
                        .toList());
    }

    private void summary(Html html, String packageName, Function<Suite, String> links) throws IOException {
        html.element("h2", "Package " + nameOf(packageName))
                .totals(
                        "Class",
                        packages.getOrDefault(packageName, List.of()).stream()
                                .map(suite -> new Html.Row(suite.name(), links.apply(suite), List.of(suite)))
                                .toList());
    }

    private static void classList(Html html, List<Suite> listed, Function<Suite, String> links) throws IOException {
        html.raw("<h2>Classes</h2><ul>\n");
        for (Suite suite : listed) {
            html.raw(suite.count("failures") + suite.count("errors") > 0 ? "<li class=\"failures\">" : "<li>")
                    .link(suite.name(), links.apply(suite), CONTENT)
                    .raw("</li>\n");
        }
        html.raw("</ul>\n");
    }

    private void page(String path, Html.Body body) throws IOException {
        Html.page(
                project,
                new File(folder, path),
                title,
                "../".repeat((int) path.chars().filter(c -> c == '/').count()) + "stylesheet.css",
                false,
                body);
    }

    private static String text(Element root, String name) {
        return Suite.children(root, name).stream().map(Element::getTextContent).collect(Collectors.joining());
    }

    private static String properties(Element root) {
        return Suite.children(root, "properties").stream()
                .flatMap(all -> Suite.children(all, "property").stream())
                .map(property -> property.getAttribute("name") + " = " + property.getAttribute("value"))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    private static String nameOf(String packageName) {
        return packageName.isEmpty() ? "(unnamed)" : packageName;
    }

    /** No name, whatever a file of results says, leads out of the report's folder. */
    private static String folderOf(String packageName) {
        return Arrays.stream(packageName.split("[./\\\\]"))
                .filter(part -> !part.isEmpty())
                .map(part -> part + "/")
                .collect(Collectors.joining());
    }

    private static String stem(Suite suite) {
        return suite.id() + "_" + suite.name().replaceAll("[/\\\\]", "_");
    }

    private static String encode(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
