package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.Settings;
import dev.eciton.engine.internal.context.Strands;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.AntlibScope;
import dev.eciton.engine.internal.run.TaskNode;
import java.util.ArrayList;
import java.util.List;

/** Runs the definitions in an {@code antlib.xml}. */
public final class AntlibReader {
    private static final String CURRENT = "ant:current";

    private AntlibReader() {}

    public static void read(EngineProject project, Source file, String namespace, AntlibScope scope) {
        Strands strands = project.build().strands();
        int limit = project.build().settings().importDepth();
        if (strands.frame().antlibDepth() > limit) {
            throw Settings.exceeded("Antlibs read each other too deeply", limit, "limit.import.depth");
        }
        Element root = project.build().parse(file, project).root();
        if (!root.name().equals("antlib")) {
            throw new BuildException("Unexpected tag " + root.qualifiedName() + " expecting antlib", root.location());
        }
        Task reader = project.getCurrentTask();
        strands.run(strands.frame().with(scope), () -> {
            for (Element child : root.children()) {
                new TaskNode(
                                project,
                                defining(inNamespace(child, namespace), namespace),
                                reader == null ? null : reader.getOwningTarget())
                        .run(false);
            }
        });
    }

    /** Puts a definition in the antlib's namespace, whatever it names itself. */
    private static Element defining(Element definer, String namespace) {
        if (definer.name().equals("description")) {
            return definer;
        }
        List<Element.Attribute> attributes = new ArrayList<>(List.of(new Element.Attribute("uri", namespace)));
        attributes.addAll(definer.attributes());
        attributes
                .subList(1, attributes.size())
                .removeIf(attribute -> attribute.name().equalsIgnoreCase("uri"));
        return definer.with(attributes, definer.text(), definer.children());
    }

    private static Element inNamespace(Element element, String namespace) {
        if (element.children().isEmpty() && !element.namespace().equals(CURRENT)) {
            return element;
        }
        return new Element(
                element.namespace().equals(CURRENT) ? namespace : element.namespace(),
                element.name(),
                element.qualifiedName(),
                element.attributes(),
                element.text(),
                element.children().stream()
                        .map(child -> inNamespace(child, namespace))
                        .toList(),
                element.location());
    }
}
