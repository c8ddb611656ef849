package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.tasks.test.internal.select.TestPatterns;
import dev.eciton.tasks.test.runner.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Hands a task's element to Ant's own task, before anything has run. */
public final class Bridged {
    private static final List<String> REPORTING = List.of("formatter", "listener", "fork");

    private Bridged() {}

    /**
     * Runs the element on the bridge.
     *
     * @param reason what only Ant can do, as a noun
     * @param classes those of each child that selects tests, by the child's place
     */
    public static void run(TestTask task, String name, String reason, Map<Location, List<Selection>> classes) {
        Project project = task.getProject();
        Optional<Element> written =
                project.getDefinitions().elementOf(task).map(project.getDefinitions()::applyPresets);
        Optional<ElementDefinition> ant = task.declaration()
                .map(declaration -> declaration.original().get())
                .or(() -> project.getDefinitions().find("", name).stream()
                        .filter(Candidate::bridged)
                        .map(Candidate::definition)
                        .findFirst())
                .filter(ElementDefinition.class::isInstance)
                .map(ElementDefinition.class::cast);
        if (written.isEmpty() || ant.isEmpty()) {
            throw new BuildException(
                            reason + " needs Ant's own <" + name + ">, which this build lacks", task.getLocation())
                    .withHint("Run it with the Ant bridge, or use a predefined type.");
        }
        Build build = project.getBuild();
        build.getRecorder().incomplete("runs Ant's <" + name + ">");
        task.log(
                "<" + name + "> goes to Ant because of " + reason
                        + (build.getOption("affected").isPresent() ? ", so no class is skipped" : ""),
                build.getOption("affected").isPresent() ? Project.MSG_WARN : Project.MSG_VERBOSE);
        Element element = written.get();
        TestPatterns patterns = Ledger.of(build).patterns();
        List<Element> children = new ArrayList<>();
        for (Element child : element.children()) {
            List<Selection> selected = classes.get(child.location());
            if (selected == null || patterns.isEmpty()) {
                children.add(child);
            } else {
                selected.forEach(selection ->
                        patterns.narrowByName(selection).ifPresent(chosen -> children.add(single(child, chosen))));
            }
        }
        Task bridged = ant.get()
                .newTask(
                        element.with(
                                element.attributes().stream()
                                        .filter(attribute ->
                                                !attribute.namespace().startsWith("ant:"))
                                        .toList(),
                                element.text(),
                                children),
                        project);
        bridged.bindToOwner(task);
        bridged.execute();
    }

    /** A {@code <test>} with the settings of the element that selected the class. */
    private static Element single(Element group, Selection selection) {
        List<Element.Attribute> attributes = new ArrayList<>(group.attributes());
        attributes.removeIf(attribute ->
                attribute.name().equalsIgnoreCase("name") || attribute.name().equalsIgnoreCase("methods"));
        attributes.add(new Element.Attribute("name", selection.className().replace("$", "$$")));
        if (selection.methods() != null) {
            attributes.add(new Element.Attribute("methods", String.join(",", selection.methods())));
        }
        return new Element(
                group.namespace(),
                "test",
                "test",
                attributes,
                "",
                group.children().stream()
                        .filter(child -> REPORTING.contains(child.name().toLowerCase(Locale.ROOT)))
                        .toList(),
                group.location());
    }
}
