package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.bind.Acceptance;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.bind.Faults;
import dev.eciton.engine.internal.bind.Guards;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.language.MacroExpansion;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.project.EngineTarget;
import dev.eciton.engine.internal.project.ProjectFile;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.run.TargetOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the faults of a build file and its imports without running a task. */
public final class Checker implements Acceptance.Audit {
    private final EngineProject project;
    private final Findings findings = new Findings();
    private final Vocabulary vocabulary;
    private final TopLevel topLevel;
    private final Deque<Definition> expanding = new ArrayDeque<>();
    private final Deque<Macro> defining = new ArrayDeque<>();
    private Consumer<Finding> sink = finding -> findings.add(finding.severity(), finding.detail());

    public Checker(EngineProject project) {
        this.project = project;
        this.vocabulary = new Vocabulary(project);
        this.topLevel = new TopLevel(project, findings, vocabulary);
    }

    public List<Finding> check(BuildRequest request) {
        try {
            project.withLocalScope(
                    () -> project.loader().loadDry(request.buildFile().toFile(), topLevel));
        } catch (BuildException e) {
            findings.add(Finding.Severity.FAULT, e);
            return findings.sorted();
        }
        List<Element> tasks = new ArrayList<>(topLevel.elements());
        for (ProjectFile file : project.loader().files()) {
            file.targets().forEach(target -> tasks.addAll(target.element().children()));
        }
        tasks.forEach(vocabulary::learn);
        tasks.forEach(this::task);
        Map<String, EngineTarget> targets = project.loader().targets();
        TargetOrder.sort(
                targets.keySet(),
                targets,
                project.getName(),
                fault -> targetFault(fault, !String.valueOf(fault.getMessage()).startsWith("Circular")));
        Location root = project.loader().files().get(0).root().location();
        String fallback = project.getDefaultTarget();
        Stream.concat(request.targets().stream(), Stream.ofNullable(fallback)).forEach(name -> checkTarget(name, root));
        return findings.sorted();
    }

    private void checkTarget(@Nullable String name, Location place) {
        Set<String> known = project.loader().targets().keySet();
        if (name != null && Vocabulary.isLiteral(name) && !known.contains(name)) {
            targetFault(Failures.located(TargetOrder.unknown(name, null, known, project.getName()), place), true);
        }
    }

    private void targetFault(BuildException fault, boolean missing) {
        report(missing && topLevel.isIncomplete() ? Finding.Severity.UNCHECKED : Finding.Severity.FAULT, fault);
    }

    private void report(Finding.Severity severity, BuildException detail) {
        sink.accept(new Finding(severity, detail));
    }

    private void fault(BuildException fault) {
        report(Finding.Severity.FAULT, fault);
    }

    @Override
    public void task(Element element) {
        Name name = Name.of(element);
        try {
            checkGuards(element);
            if (isPlaceholder(element) || vocabulary.isOpaque(name)) {
                return;
            }
            List<List<Candidate>> meanings =
                    new ArrayList<>(List.of(project.getDefinitions().find(name)));
            vocabulary.templates(name).forEach(candidate -> meanings.add(List.of(candidate)));
            // A name that targets define in several ways is right if it is right for one of them.
            List<Finding> best = null;
            for (List<Candidate> meaning : meanings) {
                List<Finding> found = collect(() -> checkAs(element, meaning));
                if (best == null || faults(found) < faults(best)) {
                    best = found;
                }
                if (faults(best) == 0) {
                    break;
                }
            }
            Objects.requireNonNull(best).forEach(sink);
        } catch (RuntimeException | LinkageError e) {
            fault(Failures.of(e, element.qualifiedName(), null, element.location()));
        }
    }

    private static long faults(List<Finding> found) {
        return found.stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .count();
    }

    private List<Finding> collect(Runnable check) {
        List<Finding> found = new ArrayList<>();
        Consumer<Finding> outer = sink;
        sink = found::add;
        try {
            check.run();
        } finally {
            sink = outer;
        }
        return found;
    }

    private void checkGuards(Element element) {
        element.attributes().stream().filter(Guards::isGuard).forEach(guard -> Guards.checkName(element, guard));
        element.children().forEach(this::checkGuards);
    }

    private void checkAs(Element element, List<Candidate> meaning) {
        Choice choice = new Resolver(project).forTask(element, meaning);
        if (choice == null) {
            unknown(element);
            return;
        }
        chosen(choice);
        if (Vocabulary.definesTemplate(element)
                && !choice.candidate().bridged()
                && !project.getDefinitions().isOwn(Name.of(element))) {
            checkTemplate(choice, element);
            return;
        }
        new Acceptance(project, this::fault, this).check(choice.definition(), choice.element());
        if (choice.definition() instanceof Macro macro) {
            checkCall(macro, choice.element());
        } else if (choice.definition() instanceof ElementDefinition
                && choice.candidate().bridged()) {
            findKnownTasks(choice.element());
        } else if (Name.of(choice.element()).equals(new Name("", "antcall"))) {
            checkTarget(choice.element().attribute("target"), element.location());
            choice.element().children().stream()
                    .filter(child -> child.name().equals("target"))
                    .forEach(child -> checkTarget(child.attribute("name"), child.location()));
        }
    }

    private void unknown(Element element) {
        BuildException fault = Faults.unknown(element, project);
        if (!vocabulary.isOpen(Name.of(element))) {
            fault(fault.suggesting(element.name(), vocabulary.names()));
            return;
        }
        BuildException doubt = new BuildException(
                "<" + element.qualifiedName() + "> was not checked: the build may define it when it runs",
                element.location());
        fault.getHint()
                .filter(hint -> hint.startsWith("Did you mean"))
                .ifPresent(hint -> doubt.withHint(hint.lines().findFirst().orElse(hint)));
        report(Finding.Severity.UNCHECKED, doubt);
    }

    /** A bridged container's children cannot be told from its own elements, but a macro's call can. */
    private void findKnownTasks(Element bridged) {
        for (Element child : bridged.children()) {
            if (project.getDefinitions().isOwn(Name.of(child))
                    && project.getDefinitions().find(Name.of(child)).get(0).definition() instanceof Macro) {
                task(child);
            } else if (child.name().equals("sequential")) {
                child.children().forEach(this::task);
            } else {
                findKnownTasks(child);
            }
        }
    }

    /** Checks a macro's or preset's declaration, and then its body with its nested elements left open. */
    private void checkTemplate(Choice choice, Element definer) {
        boolean preset = definer.name().equals("presetdef");
        List<Element> body = preset
                ? definer.children()
                : definer.children().stream()
                        .filter(child -> child.name().equals("sequential"))
                        .flatMap(child -> child.children().stream())
                        .toList();
        new Acceptance(project, this::fault, this)
                .check(
                        choice.definition(),
                        definer.with(
                                definer.attributes(),
                                definer.text(),
                                preset
                                        ? List.of()
                                        : definer.children().stream()
                                                .filter(child -> !child.name().equals("sequential"))
                                                .toList()));
        if (preset) {
            // A preset may leave out what its uses supply, so only its name is checked here.
            body.stream()
                    .filter(template ->
                            project.getDefinitions().find(Name.of(template)).isEmpty()
                                    && !vocabulary.isOpaque(Name.of(template))
                                    && !isPlaceholder(template))
                    .forEach(this::unknown);
            body.stream()
                    .filter(template -> project.getDefinitions().find(Name.of(template)).stream()
                            .findFirst()
                            .filter(base -> base.definition() instanceof BeanDefinition)
                            .isPresent())
                    .forEach(this::task);
        } else if (vocabulary.template(definer) instanceof Macro macro) {
            defining.push(macro);
            try {
                body.stream().map(this::withoutPlaceholders).forEach(this::task);
            } finally {
                defining.pop();
            }
        }
    }

    private boolean isPlaceholder(Element element) {
        return defining.stream().anyMatch(macro -> macro.hasPart(element.name()));
    }

    /** Leaves placeholders out, but for those in a macro's call, where they may be what the call requires. */
    private Element withoutPlaceholders(Element element) {
        if (project.getDefinitions().isOwn(Name.of(element))) {
            return element;
        }
        return element.with(
                element.attributes(),
                element.text(),
                element.children().stream()
                        .filter(child -> !isPlaceholder(child))
                        .map(this::withoutPlaceholders)
                        .toList());
    }

    /** What a call passes in makes sense only where the macro puts it. */
    private void checkCall(Macro macro, Element call) {
        if (call.children().isEmpty() && call.attributes().isEmpty()) {
            return;
        }
        if (expanding.stream().anyMatch(outer -> outer == macro) || !defining.isEmpty() || expanding.size() > 3) {
            return;
        }
        expanding.push(macro);
        try {
            List<Element> tasks =
                    MacroExpansion.forChecking(macro, call, project.build().settings());
            for (Finding finding : collect(() -> tasks.forEach(this::task))) {
                // With the call's values filled in, the body may have branches that this call never takes.
                if (isWithin(call, finding.detail().getLocation())) {
                    sink.accept(finding);
                }
            }
        } finally {
            expanding.pop();
        }
    }

    private static boolean isWithin(Element call, Location place) {
        return call.children().stream().anyMatch(child -> child.location().equals(place) || isWithin(child, place));
    }

    @Override
    public boolean mayBeDefined(Element child) {
        Name name = Name.of(child);
        return isPlaceholder(child) || vocabulary.isOpaque(name) || vocabulary.isOpen(name);
    }

    @Override
    public void chosen(Choice choice) {
        if (choice.candidate().bridged()) {
            BuildException reason = choice.passedOver();
            report(
                    Finding.Severity.BRIDGED,
                    new BuildException(
                            "<" + choice.element().qualifiedName() + "> runs through the Ant bridge"
                                    + (reason == null ? "" : ", because " + reason.getMessage()),
                            choice.element().location()));
        }
    }
}
