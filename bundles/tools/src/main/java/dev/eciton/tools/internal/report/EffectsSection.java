package dev.eciton.tools.internal.report;

import static dev.eciton.tools.internal.Markup.escape;

import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The part of the page that shows what each task read and wrote. It keeps only as much as a page can show. */
final class EffectsSection {
    private static final int MOST_TASKS = 2000;
    private static final int MOST_NAMES = 200;
    private static final int FEW_NAMES = 5;
    /** Past this many characters, each list shows only a few names. */
    private static final int ROOMY = 1 << 20;

    private final Path folder;
    private final StringBuilder html = new StringBuilder();
    private int tasks;

    /** Names the files in a folder relative to it. */
    EffectsSection(Path folder) {
        this.folder = folder;
    }

    void add(Span task, Effects effects) {
        Map<String, Collection<?>> lists = new LinkedHashMap<>();
        lists.put("read", effects.files(Access.READ));
        lists.put("listed", effects.files(Access.LISTED));
        lists.put("looked for", effects.files(Access.PROBED));
        lists.put("wrote", effects.files(Access.WRITTEN));
        lists.put("deleted", effects.files(Access.DELETED));
        // A value or an argument may be a secret, and the page is made to be passed on.
        lists.put("set the properties", effects.propertiesSet());
        lists.put("read the variables", effects.variables());
        lists.put(
                "started",
                effects.processes().stream()
                        .flatMap(command -> command.stream().limit(1))
                        .toList());
        lists.put("may have done more, as it", effects.gaps());
        lists.values().removeIf(Collection::isEmpty);
        if (lists.isEmpty() || ++tasks > MOST_TASKS) {
            return;
        }
        if (!task.isContainer() && !effects.propertiesRead().isEmpty()) {
            lists.put("read the properties", effects.propertiesRead());
        }
        html.append("<details class=\"effects\"><summary class=\"effects\">")
                .append(escape(task.title()))
                .append(" <span class=\"note\">")
                .append(escape(task.placeIn(folder) + " \u00b7 " + digest(effects)))
                .append("</span></summary><table>");
        lists.forEach(this::addList);
        html.append("</table></details>\n");
    }

    private static String digest(Effects effects) {
        return String.format(
                Locale.ROOT,
                "read %,d, wrote %,d, deleted %,d%s",
                effects.files(Access.READ).size(),
                effects.files(Access.WRITTEN).size(),
                effects.files(Access.DELETED).size(),
                effects.gaps().isEmpty() ? "" : ", not complete");
    }

    private void addList(String verb, Collection<?> names) {
        int most = html.length() > ROOMY ? FEW_NAMES : MOST_NAMES;
        html.append("<tr><th>")
                .append(verb)
                .append("</th><td><pre>")
                .append(escape(
                        names.stream().limit(most).map(this::nameOf).sorted().collect(Collectors.joining("\n"))))
                .append(names.size() > most ? "\nand " + Units.count(names.size() - most, "other") : "")
                .append("</pre></td></tr>");
    }

    private String nameOf(Object name) {
        return (name instanceof Path file && file.startsWith(folder) && !file.equals(folder)
                        ? folder.relativize(file)
                        : name)
                .toString();
    }

    String html() {
        if (tasks == 0) {
            return "<p class=\"note\">No task used a file or set a property.</p>";
        }
        return html
                + (tasks > MOST_TASKS
                        ? "<p class=\"note\">Left out: " + Units.count(tasks - MOST_TASKS, "later task") + ".</p>"
                        : "");
    }
}
