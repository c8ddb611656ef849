package dev.eciton.tasks.java.internal.compile;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Library;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * A {@code <javac>} with a compiler adapter nested in it falls through to Ant. This step gives it the rule that an
 * adapter in the {@code compiler} attribute gets.
 */
@Component(property = Library.STOCK + "=true")
public final class NestedAdapterStep implements TaskStep {
    private static final String ADAPTER = "org.apache.tools.ant.taskdefs.compilers.CompilerAdapter";
    private static final String DEFAULT_ADAPTER = "org.apache.tools.ant.taskdefs.compilers.DefaultCompilerAdapter";

    @Override
    public void run(TaskExecution execution, Runnable next) {
        Javac javac = execution.definition() instanceof ElementDefinition definition
                        && definition.name().equals("javac")
                ? standIn(execution, definition)
                : null;
        if (javac == null) {
            next.run();
        } else {
            javac.execute();
        }
    }

    private static @Nullable Javac standIn(TaskExecution execution, ElementDefinition definition) {
        Task task = execution.task();
        Definitions definitions = task.getProject().getDefinitions();
        Element element = execution.element();
        for (Element child : element.children()) {
            List<Candidate> candidates = definitions.find(child.namespace(), child.name());
            Class<?> type =
                    candidates.isEmpty() ? null : candidates.get(0).definition().type();
            if (type != null
                    && isAdapter(type)
                    && !hasOtherSources(type)
                    && definition == AdapterCompiler.antsJavac(task, type.getName())) {
                List<Element> others = new ArrayList<>(element.children());
                others.remove(child);
                Javac javac = new Javac();
                javac.bindToOwner(task);
                try {
                    definitions.configure(javac, element.with(element.attributes(), element.text(), others));
                } catch (BuildException onlyAntTakesIt) {
                    return null;
                }
                javac.useAdapterOf(element, type.getName() + text(definitions.expand(child)), code(type));
                return javac;
            }
        }
        return null;
    }

    private static boolean isAdapter(@Nullable Class<?> type) {
        return type != null
                && (type.getName().equals(ADAPTER)
                        || isAdapter(type.getSuperclass())
                        || Arrays.stream(type.getInterfaces()).anyMatch(NestedAdapterStep::isAdapter));
    }

    /** Whether an adapter compiles other sources than Java's, as Kotlin's does. Only Ant's task looks for those. */
    static boolean hasOtherSources(Class<?> adapter) {
        try {
            return !adapter.getMethod("getSupportedFileExtensions")
                    .getDeclaringClass()
                    .getName()
                    .equals(DEFAULT_ADAPTER);
        } catch (NoSuchMethodException onlyJava) {
            return false;
        }
    }

    private static String text(Element element) {
        return element.name()
                + element.attributes()
                + element.text()
                + element.children().stream().map(NestedAdapterStep::text).toList();
    }

    private static List<String> code(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || !source.getLocation().getProtocol().equals("file")
                    ? List.of()
                    : List.of(Path.of(source.getLocation().toURI()).toString());
        } catch (URISyntaxException noFile) {
            return List.of();
        }
    }
}
