package dev.eciton.engine.internal.load;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.ArrayList;
import java.util.List;

/** Runs the definitions in an {@code antlib.xml}. */
public final class AntlibReader {
    private static final String CURRENT = "ant:current";

    private final Project project;
    private final BuildFiles files;
    private final TaskRunner tasks;
    private final BuildThreads threads;
    private final int depthLimit;

    public AntlibReader(Project project, BuildFiles files, TaskRunner tasks, BuildThreads threads, int depthLimit) {
        this.project = project;
        this.files = files;
        this.tasks = tasks;
        this.threads = threads;
        this.depthLimit = depthLimit;
    }

    public void read(Source file, String namespace, AntlibScope scope) {
        if (threads.frame().antlibDepth() > depthLimit) {
            throw Settings.exceeded("Antlibs read each other too deeply", depthLimit, "limit.import.depth");
        }
        Element root = files.parse(file, project).root();
        if (!root.name().equals("antlib")) {
            throw new BuildException(
                    "The root element is <" + root.qualifiedName() + ">, but an antlib's is <antlib>", root.location());
        }
        Task reader = threads.frame().task();
        Target target = reader == null ? null : reader.getOwningTarget();
        threads.run(threads.frame().with(scope), () -> {
            for (Element child : root.children()) {
                tasks.node(defining(inNamespace(child, namespace), namespace), target)
                        .execute();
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
