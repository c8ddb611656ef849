package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.AntlibScope;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.load.BuildFiles;
import dev.eciton.engine.internal.load.ProjectFile;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands between every element and its running, at a file's top level and in antlibs. It lets through only those that
 * say what the rest of the build means: properties, paths, definitions and imports, made of stock parts. None of them
 * writes a file, starts a process or uses the network.
 */
final class DryRun implements TaskRunner.Gate {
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
    /** The attributes that make a declaration fetch something, or run a class of the build's. */
    private static final List<String> ACTIVE = List.of("url", "coordinates", "adapter");

    private final Project project;
    private final DefinitionTable definitions;
    private final BuildThreads threads;
    private final Findings findings;
    private final Vocabulary vocabulary;
    private final List<Element> topLevel = new ArrayList<>();
    private final Queue<Element> fromAntlibs = new ArrayDeque<>();
    private @Nullable Element trial;
    private boolean passedOverTask;
    private boolean incomplete;

    DryRun(
            Project project,
            DefinitionTable definitions,
            BuildThreads threads,
            Findings findings,
            Vocabulary vocabulary) {
        this.project = project;
        this.definitions = definitions;
        this.threads = threads;
        this.findings = findings;
        this.vocabulary = vocabulary;
    }

    /** The top-level elements of all files, in the order in which they came up. */
    List<Element> topLevel() {
        return topLevel;
    }

    /** Whether an imported file could not be read, so that targets may be missing. */
    boolean isIncomplete() {
        return incomplete;
    }

    /** Reports a fault in the form of a file or in its targets. */
    void fault(BuildException fault) {
        findings.add(incomplete ? Finding.Severity.UNCHECKED : Finding.Severity.FAULT, fault);
    }

    /** Learns what an element, and any antlib that has been read since the last call, would define if it ran. */
    void learn(Element element) {
        vocabulary.learn(element, this::template);
        learnFromAntlibs();
    }

    void learnFromAntlibs() {
        for (Element next = fromAntlibs.poll(); next != null; next = fromAntlibs.poll()) {
            vocabulary.learn(next, this::template);
        }
    }

    /** The macro or preset that a definer makes, or null if that depends on running the build. */
    @Nullable
    Definition template(Element definer) {
        List<Definition> made = new ArrayList<>();
        Element unguarded = Guards.without(definer);
        trial = unguarded;
        try {
            threads.run(
                    threads.frame().with(new AntlibScope(project.getBuild().getClassSpace(), made::add)),
                    () -> project.getDefinitions().createTask(unguarded, null).execute());
        } catch (BuildException undecided) {
            return null;
        }
        return made.isEmpty() ? null : made.get(0);
    }

    @Override
    public void admit(Element element, Consumer<Element> run) {
        if (element == trial) {
            trial = null;
            if (isDeclaration(element)) {
                run.accept(element);
            }
        } else if (threads.frame().antlib() != null) {
            admitFromAntlib(element, run);
        } else {
            admitFromTopLevel(element, run);
        }
    }

    private void admitFromAntlib(Element element, Consumer<Element> run) {
        fromAntlibs.add(element);
        if (isDeclaration(element) && !isImport(element)) {
            try {
                evaluate(element, run);
            } catch (BuildException mayBeOptional) {
                // What it would have defined stays open.
            }
        } else if (!ProjectFile.isDescription(element) && !Vocabulary.definesClasses(element)) {
            vocabulary.open(Objects.toString(element.attribute("uri"), ""));
            findings.add(
                    Finding.Severity.UNCHECKED,
                    new BuildException(
                            "<" + element.qualifiedName() + "> was not run, so what it defines is unknown",
                            element.location()));
        }
    }

    private void admitFromTopLevel(Element element, Consumer<Element> run) {
        topLevel.add(element);
        if (!isDeclaration(element)) {
            passedOverTask = true;
            if (holdsImport(element, new HashSet<>())) {
                unread(element, "it is known only when the build runs");
            }
            return;
        }
        try {
            if (!isImport(element)) {
                evaluate(element, run);
            } else if (!Vocabulary.isLiteral(
                    project.replaceProperties(Objects.toString(element.attribute("file"), "")))) {
                unread(element, "its name has a property that is set only when the build runs");
            } else if (!Guards.allow(element, project)) {
                unread(element, "its condition does not hold now");
            } else {
                run.accept(element);
            }
        } catch (BuildException e) {
            failed(element, e);
        }
    }

    /** A definer counts as known only if every one of its classes is at hand, whatever its own {@code onerror}. */
    private void evaluate(Element element, Consumer<Element> run) {
        run.accept(
                Vocabulary.definesClasses(element) && !element.name().equals("uselibrary")
                        ? failingOnAll(element)
                        : element);
        if (Guards.allow(element, project)) {
            vocabulary.evaluated(element);
        }
    }

    private void failed(Element element, BuildException problem) {
        if (problem instanceof BuildFiles.NotFetched) {
            unread(element, "a check fetches nothing");
        } else if (isImport(element) && passedOverTask && problem.getLocation().equals(element.location())) {
            unread(element, "it is not there, but a task before it may make it");
        } else if (isImport(element)) {
            findings.add(Finding.Severity.FAULT, problem);
            incomplete = true;
            vocabulary.openAll();
        } else if (element.name().equals("uselibrary") || element.name().equals("macrodef")) {
            findings.add(Finding.Severity.FAULT, problem);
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
        return element.namespace().isEmpty()
                && DECLARATIONS.contains(element.name())
                && ACTIVE.stream().allMatch(attribute -> element.attribute(attribute) == null)
                && definitions.first(Name.of(element)) instanceof BeanDefinition definition
                && definitions.snapshot().isStock(definition)
                && (Vocabulary.definesTemplate(element) ? isPlain(element) : isHarmless(element.children()));
    }

    /** Whether no part of a macro's declaration asks for a class of the build's own. */
    private static boolean isPlain(Element definer) {
        return definer.name().equals("presetdef")
                || definer.children().stream().allMatch(part -> part.attribute(BeanModel.POLYMORPHIC) == null);
    }

    private boolean isHarmless(List<Element> parts) {
        return parts.stream()
                .allMatch(part -> part.namespace().isEmpty()
                        && HARMLESS_PARTS.contains(part.name())
                        && part.attribute(BeanModel.POLYMORPHIC) == null
                        && definitions.find(Name.of(part)).stream().allMatch(this::isInstalledWithEciton)
                        && isHarmless(part.children()));
    }

    private boolean isInstalledWithEciton(Candidate candidate) {
        return definitions.snapshot().isStock(candidate.definition())
                || (candidate.bridged() && candidate.ranking() < 0);
    }

    private static boolean isImport(Element element) {
        return element.namespace().isEmpty()
                && (element.name().equals("import")
                        || (element.name().equals("include") && element.attribute("name") == null));
    }

    private boolean holdsImport(Element element, Set<Name> followed) {
        List<Element> inside = new ArrayList<>(element.children());
        Name name = Name.of(element);
        if (definitions.isOwn(name) && followed.add(name) && definitions.first(name) instanceof Macro macro) {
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
