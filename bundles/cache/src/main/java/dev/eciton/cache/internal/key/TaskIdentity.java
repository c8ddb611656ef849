package dev.eciton.cache.internal.key;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Adds to a key what every task has: its element, its code, and the JVM that runs it. */
public final class TaskIdentity {
    private final Project project;
    private final Key key;
    private final Set<String> references = new HashSet<>();
    private final Map<String, Class<?>> code = new TreeMap<>();

    public TaskIdentity(Project project, Key key) {
        this.project = project;
        this.key = key;
    }

    /**
     * Adds the parts.
     *
     * @param opaque whether the element holds tasks that do not describe themselves, so that what they refer to counts
     */
    public void add(Definition definition, Task task, Element element, boolean opaque) throws IOException {
        key.identifying("the task", definition.namespace() + ":" + definition.name());
        code.put("<" + definition.name() + ">", task.getClass());
        addElement("", project.getDefinitions().expand(element), opaque, true);
        CodeDigests digests = project.getBuild().getSharedState(CodeDigests.class, CodeDigests::new);
        for (Map.Entry<String, Class<?>> each : code.entrySet()) {
            key.add("the code of " + each.getKey(), digests.of(each.getValue(), project.getBuild()));
        }
        key.value("the JDK", System.getProperty("java.vendor") + " " + Runtime.version());
        key.value("the encoding", Charset.defaultCharset().name());
        key.value("the locale", Locale.getDefault() + " " + Locale.getDefault(Locale.Category.FORMAT));
        key.value("the line end", System.lineSeparator());
        if (opaque) {
            key.value("the system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        }
    }

    private void addElement(String parent, Element element, boolean opaque, boolean identifying) {
        String name = parent + "<" + element.name() + ">";
        BiConsumer<String, String> part = identifying ? key::identifying : key::value;
        part.accept(
                name,
                element.namespace() + ":" + element.name() + element.children().size());
        for (Element.Attribute attribute : element.attributes()) {
            part.accept(attribute.qualifiedName() + " of " + name, attribute.value());
        }
        if (!element.text().isBlank()
                || (element.children().isEmpty() && !element.text().isEmpty())) {
            part.accept("the text of " + name, element.text());
        }
        if (!parent.isEmpty()) {
            addCode(element);
        }
        element.children().forEach(child -> addElement(name, child, opaque, identifying));
        for (Element.Attribute attribute : element.attributes()) {
            String lower = attribute.name().toLowerCase(Locale.ROOT);
            if (opaque && (lower.endsWith("refid") || lower.endsWith("ref"))) {
                addReference(attribute.value());
            }
        }
    }

    /** Bridged stock definitions are left unloaded where a native one stands before them. */
    private void addCode(Element element) {
        List<Candidate> candidates = project.getDefinitions().find(element.namespace(), element.name());
        if (!candidates.isEmpty()) {
            try {
                code.putIfAbsent(
                        "<" + element.qualifiedName() + ">",
                        candidates.get(0).definition().type());
            } catch (BuildException | LinkageError unusable) {
                key.value("the code of <" + element.qualifiedName() + ">", "unusable");
            }
        }
    }

    private void addReference(String id) {
        if (!references.add(id)) {
            return;
        }
        String name = "the reference " + id;
        project.getDefinitions()
                .declaration(id)
                .ifPresent(element ->
                        addElement(name + " ", project.getDefinitions().expand(element), true, false));
        Object value = project.getReference(id);
        if (value instanceof dev.eciton.types.Path || value instanceof CharSequence) {
            key.value(name, value.toString());
        }
    }
}
