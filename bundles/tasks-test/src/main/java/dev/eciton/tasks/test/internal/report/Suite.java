package dev.eciton.tasks.test.internal.report;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * One file of results. Its properties and output, which may be large, are read again where they are needed.
 *
 * @param counts by the names of the attributes
 */
record Suite(
        int id,
        File file,
        String packageName,
        String name,
        Map<String, Long> counts,
        double seconds,
        String timestamp,
        List<Test> tests) {
    static final List<String> COUNTS = List.of("tests", "failures", "errors", "skipped");

    /** The status is "passed", or the name of a count. */
    record Test(String name, String status, String message, String trace, double seconds) {}

    static Suite of(int id, File file, Element root) {
        String whole = root.getAttribute("name");
        int dot = whole.lastIndexOf('.');
        Map<String, Long> counts = new HashMap<>();
        COUNTS.forEach(count -> counts.put(count, (long) number(root, count)));
        counts.merge("skipped", (long) number(root, "aborted"), Long::sum);
        List<Test> tests = new ArrayList<>();
        if (!children(root, "error").isEmpty()) {
            tests.add(test(whole, root));
        }
        children(root, "testcase").forEach(test -> tests.add(test(test.getAttribute("name"), test)));
        return new Suite(
                id,
                file,
                whole.substring(0, Math.max(dot, 0)),
                whole.substring(dot + 1),
                counts,
                number(root, "time"),
                root.getAttribute("timestamp"),
                tests);
    }

    private static Test test(String name, Element element) {
        List<Element> problems = children(element, "failure|error|skipped|aborted");
        String first = problems.isEmpty() ? "" : problems.get(0).getTagName();
        return new Test(
                name,
                first.isEmpty() ? "passed" : first.matches("failure|error") ? first + "s" : "skipped",
                problems.stream()
                        .map(problem -> problem.getAttribute("message"))
                        .collect(Collectors.joining("\n")),
                problems.stream().map(Element::getTextContent).collect(Collectors.joining("\n")),
                number(element, "time"));
    }

    private static double number(Element element, String attribute) {
        try {
            return Double.parseDouble(element.getAttribute(attribute));
        } catch (NumberFormatException missing) {
            return 0;
        }
    }

    /** The children whose names match a regular expression. */
    static List<Element> children(Element parent, String names) {
        Pattern pattern = Pattern.compile(names);
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element
                    && pattern.matcher(element.getTagName()).matches()) {
                found.add(element);
            }
        }
        return found;
    }

    long count(String what) {
        return counts.getOrDefault(what, 0L);
    }

    String className() {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }
}
