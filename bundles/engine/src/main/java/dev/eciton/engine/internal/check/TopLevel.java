package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Target;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Guards;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.project.Loader;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.run.TaskNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Stands in for running a file's top level. It evaluates only the elements that say what the rest of the file means:
 * properties, paths, definitions and imports. None of them writes a file, starts a process or uses the network.
 */
final class TopLevel implements Loader.Dry {
    private static final Set<String> DECLARATIONS = Set.of(
            "property",
            "dirname",
            "basename",
            "local",
            "condition",
            "available",
            "path",
            "fileset",
            "filelist",
            "dirset",
            "patternset",
            "macrodef",
            "presetdef",
            "bindtargets",
            "import",
            "include",
            "taskdef",
            "typedef",
            "componentdef",
            "uselibrary");
    private static final Set<String> HARMLESS_PARTS = Set.of(
            "classpath",
            "path",
            "pathelement",
            "fileset",
            "dirset",
            "filelist",
            "file",
            "javaresource",
            "include",
            "exclude",
            "patternset",
            "and",
            "or",
            "not",
            "isset",
            "istrue",
            "isfalse",
            "equals",
            "os",
            "available",
            "contains",
            "matches",
            "javaversion",
            "antversion",
            "isreference");

    private final EngineProject project;
    private final Findings findings;
    private final Vocabulary vocabulary;
    private final List<Element> elements = new ArrayList<>();
    private boolean passedOverTask;
    private boolean incomplete;

    TopLevel(EngineProject project, Findings findings, Vocabulary vocabulary) {
        this.project = project;
        this.findings = findings;
        this.vocabulary = vocabulary;
    }

    List<Element> elements() {
        return elements;
    }

    /** Whether an imported file could not be read, so that targets may be missing. */
    boolean isIncomplete() {
        return incomplete;
    }

    @Override
    public void fault(BuildException fault) {
        findings.add(incomplete ? Finding.Severity.UNCHECKED : Finding.Severity.FAULT, fault);
    }

    @Override
    public void topLevel(Element element, Target target) {
        elements.add(element);
        if (!isDeclaration(element)) {
            passedOverTask = true;
            if (holdsImport(element)) {
                unread(element, "it is known only when the build runs");
            }
            return;
        }
        try {
            Element strict =
                    Vocabulary.definesClasses(element) && !element.name().equals("uselibrary")
                            ? failingOnAll(element)
                            : element;
            if (!isImport(element)
                    || Vocabulary.isLiteral(
                            project.replaceProperties(Objects.toString(element.attribute("file"), "")))) {
                new TaskNode(project, strict, target).run(false);
                if (Guards.allow(element, project)) {
                    vocabulary.evaluated(element);
                }
            } else {
                unread(element, "its name has a property that is set only when the build runs");
            }
        } catch (BuildException e) {
            failed(element, e);
        }
    }

    private void failed(Element element, BuildException problem) {
        if (isImport(element) && passedOverTask && problem.getLocation().equals(element.location())) {
            unread(element, "it is not there, but a task before it may make it");
        } else if (isImport(element)
                || element.name().equals("uselibrary")
                || element.name().equals("macrodef")) {
            findings.add(Finding.Severity.FAULT, problem);
            incomplete |= isImport(element);
            if (isImport(element)) {
                vocabulary.openAll();
            }
        }
    }

    private void unread(Element element, String reason) {
        findings.add(
                Finding.Severity.UNCHECKED,
                new BuildException(
                        "The file that <" + element.qualifiedName() + "> imports was not checked: " + reason,
                        element.location()));
        incomplete = true;
        vocabulary.openAll();
    }

    private boolean isDeclaration(Element element) {
        Name name = Name.of(element);
        return name.namespace().isEmpty()
                && DECLARATIONS.contains(name.local())
                && element.attribute("url") == null
                && isStock(name)
                && (Vocabulary.definesTemplate(element) || isHarmless(element.children()));
    }

    private boolean isHarmless(List<Element> parts) {
        return parts.stream()
                .allMatch(part -> part.namespace().isEmpty()
                        && HARMLESS_PARTS.contains(part.name())
                        && !project.getDefinitions().isOwn(Name.of(part))
                        && isHarmless(part.children()));
    }

    private boolean isStock(Name name) {
        List<Candidate> candidates = project.getDefinitions().find(name);
        return !candidates.isEmpty()
                && candidates.get(0).definition() instanceof BeanDefinition bean
                && bean.isDeferred()
                && bean.type().getName().startsWith("dev.eciton.");
    }

    private static boolean isImport(Element element) {
        return element.namespace().isEmpty()
                && (element.name().equals("import")
                        || (element.name().equals("include") && element.attribute("name") == null));
    }

    private boolean holdsImport(Element element) {
        return holdsImport(element, new HashSet<>());
    }

    private boolean holdsImport(Element element, Set<Name> followed) {
        List<Element> inside = new ArrayList<>(element.children());
        if (project.getDefinitions().isOwn(Name.of(element))
                && followed.add(Name.of(element))
                && project.getDefinitions().find(Name.of(element)).get(0).definition() instanceof Macro macro) {
            inside.addAll(macro.body());
        }
        return isImport(element) || inside.stream().anyMatch(child -> holdsImport(child, followed));
    }

    private static Element failingOnAll(Element definer) {
        List<Element.Attribute> attributes = new ArrayList<>(definer.attributes());
        attributes.removeIf(attribute -> attribute.name().equalsIgnoreCase("onerror"));
        attributes.add(new Element.Attribute("onerror", "failall"));
        return definer.with(attributes, definer.text(), definer.children());
    }
}
