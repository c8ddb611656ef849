package dev.eciton.cache.internal.key;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterSet;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Adds to a key what every task has: its element, its code, and the JVM that runs it. */
public final class TaskIdentity {
    private final Project project;
    private final Key key;
    private final Set<String> references = new HashSet<>();
    private final Set<String> inherited = new HashSet<>();
    private final Map<String, Class<?>> code = new TreeMap<>();

    public TaskIdentity(Project project, Key key) {
        this.project = project;
        this.key = key;
    }

    /**
     * Adds the parts.
     *
     * @param opaque whether the element holds tasks that do not describe themselves, so that the system counts
     */
    public void add(Definition definition, Task task, Element element, boolean opaque) throws IOException {
        key.identifying("the task", definition.namespace() + ":" + definition.name());
        Target target = task.getOwningTarget();
        key.standsIn(project.getBaseDir() + " " + (target == null ? "" : target.getName()));
        code.put("<" + definition.name() + ">", task.getClass());
        addElement("", project.getDefinitions().expand(element), opaque);
        addCodeDigests();
        key.value("the JDK", System.getProperty("java.vendor") + " " + Runtime.version());
        key.value("the encoding", Charset.defaultCharset().name());
        key.value("the locale", Locale.getDefault() + " " + Locale.getDefault(Locale.Category.FORMAT));
        key.value("the line end", System.lineSeparator());
        if (opaque) {
            key.value("the system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        }
    }

    private void addCodeDigests() throws IOException {
        CodeDigests digests = project.getBuild().getSharedState(CodeDigests.class, CodeDigests::new);
        for (Map.Entry<String, Class<?>> each : code.entrySet()) {
            key.add("the code of " + each.getKey(), digests.of(each.getValue(), project.getBuild()));
        }
    }

    private void addElement(String parent, Element element, boolean opaque) {
        String name = parent + "<" + element.name() + ">";

        key.identifying(
                name,
                element.namespace() + ":" + element.name() + element.children().size());
        for (Element.Attribute attribute : element.attributes()) {
            key.identifying(attribute.qualifiedName() + " of " + name, attribute.value());
        }
        if (!element.text().isBlank()
                || (element.children().isEmpty() && !element.text().isEmpty())) {
            key.identifying("the text of " + name, element.text());
        }
        if (!parent.isEmpty()) {
            addCode(element);
        }
        element.children().forEach(child -> addElement(name, child, opaque));
        for (Element.Attribute attribute : element.attributes()) {
            String lower = attribute.name().toLowerCase(Locale.ROOT);
            if (lower.endsWith("refid") || lower.endsWith("ref")) {
                addReference(attribute.value(), opaque);
            } else if (lower.equals("inheritrefs") && Project.toBoolean(attribute.value())) {
                new TreeMap<>(project.getReferences()).forEach(this::addInherited);
            } else if (lower.equals("filtering")) {
                new TreeMap<>(FilterSet.global(project).getFilterHash())
                        .forEach((token, value) -> key.value("the filter " + token, value));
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

    private void addReference(String id, boolean opaque) {
        if (!references.add(id)) {
            return;
        }
        String name = "the reference " + id;
        Object value = project.getReference(id);
        if (!opaque && value instanceof dev.eciton.types.Path path) {
            // What the task has described counts as it said, wherever it lies.
            for (String entry : path.list()) {
                File file = new File(entry);
                if (file.exists() && !key.covers(file.toPath().normalize())) {
                    key.value(name, entry);
                }
            }
            return;
        }
        addDeclaration(id, opaque);
        if (value instanceof dev.eciton.types.Path || value instanceof CharSequence) {
            key.value(name, value.toString());
        }
    }

    /** A sub-build may never use it, so what has a declaration is not evaluated before its time. */
    private void addInherited(String id, Object value) {
        if (references.contains(id) || !inherited.add(id) || addDeclaration(id, true)) {
            return;
        }
        try {
            if (value instanceof ResourceCollection resources) {
                resources.toList().forEach(each -> key.value("the reference " + id, each.toString()));
            } else if (value instanceof CharSequence) {
                key.value("the reference " + id, value.toString());
            }
        } catch (BuildException unusable) {
            key.value("the reference " + id, "unusable");
        }
    }

    private boolean addDeclaration(String id, boolean opaque) {
        Optional<Element> element = project.getDefinitions().declaration(id);
        element.ifPresent(each ->
                addElement("the reference " + id + " ", project.getDefinitions().expand(each), opaque));
        return element.isPresent();
    }

    /** The input for a task of a sub-build, which may have inherited its definition. */
    public static Input definition(String namespace, String name) {
        return new Input(Input.Kind.DEFINITION, namespace + " " + name);
    }

    /** The presets and the code behind the name of a {@link #definition} in a project. */
    static Digest ofDefinition(Project project, Roots roots, String input) throws IOException {
        int space = input.lastIndexOf(' ');
        String name = input.substring(space + 1);
        Element bare = new Element(
                input.substring(0, Math.max(0, space)),
                name,
                name,
                List.of(),
                "",
                List.of(),
                Location.UNKNOWN_LOCATION);
        Key parts = new Key(project, roots);
        TaskIdentity identity = new TaskIdentity(project, parts);
        identity.addElement("a sub-build's ", project.getDefinitions().applyPresets(bare), true);
        identity.addCodeDigests();
        return parts.digest();
    }
}
