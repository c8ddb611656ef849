package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.bind.Audit;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.language.LanguageContext;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.language.MacroExpansion;
import dev.eciton.engine.internal.load.ProjectFile;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Preset;
import dev.eciton.engine.internal.targets.EngineTarget;
import dev.eciton.engine.internal.targets.TargetOrder;
import dev.eciton.engine.internal.targets.TargetRunner;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the faults of a build file and its imports without running a task. */
public final class Checker implements Audit {
    private static final int DEEPEST_EXPANSION = 4;

    private final Project project;
    private final LanguageContext language;
    private final DefinitionTable definitions;
    private final Resolver resolver;
    private final TargetRunner targets;
    private final Findings findings = new Findings();
    private final Reachability reachability = new Reachability();
    private final Vocabulary vocabulary;
    private final DryRun dryRun;
    private final Deque<Macro> expanding = new ArrayDeque<>();
    private final Deque<Macro> defining = new ArrayDeque<>();
    private List<Report> reports = new ArrayList<>();
    private Reachability.Block block = reachability.top();

    /**
     * A finding that may yet be dropped or softened.
     *
     * @param onlyIfReached for a fault that counts only if that block is sure to run
     */
    private record Report(
            Finding.Severity severity, BuildException detail, Reachability.@Nullable Block onlyIfReached) {}

    public Checker(Project project, LanguageContext language, TaskRunner tasks, TargetRunner targets) {
        this.project = project;
        this.language = language;
        this.definitions = language.definitions();
        this.resolver = language.resolver();
        this.targets = targets;
        this.vocabulary = new Vocabulary(definitions);
        this.dryRun = new DryRun(project, definitions, language.threads(), findings, vocabulary);
        tasks.setGate(dryRun);
        language.files().goOffline();
        language.loader().reportTo(dryRun::fault);
    }

    public List<Finding> check(BuildRequest request) {
        try {
            language.loader().load(request.buildFile().toFile());
        } catch (BuildException e) {
            findings.add(Finding.Severity.FAULT, e);
            return findings.sorted();
        }
        List<Element> topLevel = List.copyOf(dryRun.topLevel());
        List<Element> declared = language.loader().files().stream()
                .flatMap(file -> file.targets().stream())
                .map(ProjectFile.Declaration::element)
                .toList();
        topLevel.forEach(dryRun::learn);
        declared.forEach(target -> target.children().forEach(dryRun::learn));
        topLevel.forEach(this::task);
        for (Element target : declared) {
            in(reachability.target(target), () -> target.children().forEach(this::task));
        }
        checkGraph(request);
        Set<Reachability.Block> certain = reachability.certain();
        for (Report report : reports) {
            if (report.onlyIfReached() == null || certain.contains(report.onlyIfReached())) {
                findings.add(report.severity(), report.detail());
            } else {
                findings.add(Finding.Severity.UNCHECKED, mayNeverRun(report.detail()));
            }
        }
        return findings.sorted();
    }

    private static BuildException mayNeverRun(BuildException fault) {
        return doubt(fault, fault.getMessage() + ", but the build may never get there, so it was not checked");
    }

    private static BuildException doubt(BuildException fault, String message) {
        BuildException doubt = new BuildException(message, fault.getLocation());
        suggestionOf(fault).ifPresent(doubt::withHint);
        return doubt;
    }

    private static Optional<String> suggestionOf(BuildException fault) {
        return fault.getHint()
                .flatMap(hint -> hint.lines().findFirst())
                .filter(line -> line.startsWith("Did you mean"));
    }

    private void checkGraph(BuildRequest request) {
        Map<String, EngineTarget> all = targets.all();
        TargetOrder.sort(all.keySet(), all, project.getName(), dryRun::fault, this::fault);
        for (Target target : all.values()) {
            // A dependency runs whatever the condition of the target that has it.
            target.getDependencyNames().stream()
                    .map(all::get)
                    .filter(Objects::nonNull)
                    .forEach(dependency -> block.calls(reachability.target(dependency.element())));
        }
        Location root = language.loader().files().get(0).root().location();
        Stream.concat(request.targets().stream(), Stream.ofNullable(project.getDefaultTarget()))
                .forEach(name -> checkTarget(name, root));
    }

    private void checkTarget(@Nullable String name, Location place) {
        if (name == null || !Vocabulary.isLiteral(name)) {
            return;
        }
        EngineTarget target = targets.get(name);
        if (target != null) {
            block.calls(reachability.target(target.element()));
            return;
        }
        BuildException fault =
                Exceptions.located(TargetOrder.unknown(name, null, targets.all().keySet(), project.getName()), place);
        reports.add(
                dryRun.isIncomplete()
                        ? new Report(Finding.Severity.UNCHECKED, fault, null)
                        : new Report(Finding.Severity.FAULT, fault, block));
    }

    private void in(Reachability.Block inner, Runnable check) {
        Reachability.Block outer = block;
        block = inner;
        try {
            check.run();
        } finally {
            block = outer;
        }
    }

    private void fault(BuildException fault) {
        reports.add(new Report(Finding.Severity.FAULT, fault, null));
    }

    @Override
    public void task(Element element) {
        try {
            checkGuards(element);
            in(Guards.isGuarded(element) ? Reachability.guarded() : block, () -> checkByBestMeaning(element));
        } catch (RuntimeException | LinkageError e) {
            fault(Exceptions.of(e, element.qualifiedName(), null, element.location()));
        }
    }

    /** A name that targets define in several ways is right if it is right for one of them. */
    private void checkByBestMeaning(Element element) {
        Name name = Name.of(element);
        List<List<Candidate>> meanings = new ArrayList<>(List.of(definitions.find(name)));
        dryRun.learnFromAntlibs();
        if (isPlaceholder(element) || vocabulary.isOpaque(name)) {
            return;
        }
        vocabulary.templates(name).forEach(candidate -> meanings.add(List.of(candidate)));
        List<Report> best = null;
        for (List<Candidate> meaning : meanings) {
            List<Report> found = collect(() -> checkAs(element, meaning));
            if (best == null || faults(found) < faults(best)) {
                best = found;
            }
            if (faults(best) == 0) {
                break;
            }
        }
        reports.addAll(Objects.requireNonNull(best));
    }

    private static long faults(List<Report> found) {
        return found.stream()
                .filter(report -> report.severity() == Finding.Severity.FAULT)
                .count();
    }

    private List<Report> collect(Runnable check) {
        List<Report> outer = reports;
        List<Report> found = new ArrayList<>();
        reports = found;
        try {
            check.run();
        } finally {
            reports = outer;
        }
        return found;
    }

    private void checkGuards(Element element) {
        element.attributes().stream().filter(Guards::isGuard).forEach(guard -> Guards.checkName(element, guard));
        element.children().forEach(this::checkGuards);
    }

    private void checkAs(Element element, List<Candidate> meaning) {
        Choice choice = resolver.forTask(element, meaning);
        if (choice == null) {
            unknown(element);
            return;
        }
        chosen(choice);
        if (Vocabulary.definesTemplate(element) && definitions.snapshot().isStock(choice.definition())) {
            checkTemplate(choice, element);
        } else if (choice.definition() instanceof Macro macro) {
            checkCall(macro, choice.element());
        } else {
            resolver.check(choice.definition(), choice.element(), this::fault, this);
            if (choice.definition() instanceof ElementDefinition
                    && choice.candidate().bridged()) {
                // Whether another's container runs its tasks is for it to decide.
                in(Reachability.guarded(), () -> findKnownTasks(choice.element()));
            } else if (Name.of(choice.element()).equals(new Name("", "antcall"))) {
                checkTarget(choice.element().attribute("target"), element.location());
                choice.element().children().stream()
                        .filter(child -> child.name().equals("target"))
                        .forEach(child -> checkTarget(child.attribute("name"), child.location()));
            }
        }
    }

    private void unknown(Element element) {
        BuildException fault = resolver.unknownNames().task(element);
        if (mayBeDefined(Name.of(element))) {
            reports.add(new Report(
                    Finding.Severity.UNCHECKED,
                    doubt(
                            fault,
                            "<" + element.qualifiedName() + "> was not checked: the build may define it when it runs"),
                    null));
        } else {
            reports.add(
                    new Report(Finding.Severity.FAULT, fault.suggesting(element.name(), vocabulary.names()), block));
        }
    }

    /** An antlib that is not installed here may be on {@code -lib} when the build needs it. */
    private boolean mayBeDefined(Name name) {
        return vocabulary.isOpen(name)
                || (name.namespace().startsWith(Name.ANTLIB)
                        && definitions.names().stream()
                                .noneMatch(known -> known.namespace().equals(name.namespace())));
    }

    @Override
    public void refused(Element child, BuildException fault, boolean parentTakesTypes) {
        Name name = Name.of(child);
        dryRun.learnFromAntlibs();
        if (!parentTakesTypes) {
            fault(fault);
        } else if (!isPlaceholder(child) && !vocabulary.isOpaque(name) && !mayBeDefined(name)) {
            boolean mistake =
                    suggestionOf(fault).isPresent() || !definitions.find(name).isEmpty();
            Reachability.Block where = Guards.isGuarded(child) ? Reachability.guarded() : block;
            reports.add(new Report(Finding.Severity.FAULT, fault, mistake ? null : where));
        }
    }

    /** A bridged container's children cannot be told from its own elements, but a macro's call can. */
    private void findKnownTasks(Element bridged) {
        for (Element child : bridged.children()) {
            if (isMacroCall(child)) {
                task(child);
            } else if (child.name().equals("sequential")) {
                child.children().forEach(this::task);
            } else {
                findKnownTasks(child);
            }
        }
    }

    private boolean isMacroCall(Element element) {
        return definitions.isOwn(Name.of(element))
                && resolver.applyPresets(element).definition() instanceof Macro;
    }

    /** Checks a macro's or preset's declaration, and then its body with its nested elements left open. */
    private void checkTemplate(Choice choice, Element definer) {
        boolean preset = definer.name().equals("presetdef");
        Map<Boolean, List<Element>> parts = definer.children().stream()
                .collect(Collectors.partitioningBy(
                        child -> preset || child.name().equals("sequential")));
        List<Element> content = parts.getOrDefault(true, List.of());
        resolver.check(
                choice.definition(),
                definer.with(definer.attributes(), definer.text(), parts.getOrDefault(false, List.of())),
                this::fault,
                this);
        Definition made = dryRun.template(definer);
        if (preset) {
            content.forEach(template -> checkPreset(template, made));
        } else if (made instanceof Macro macro) {
            defining.push(macro);
            try {
                in(
                        reachability.body(Name.of(macro), block),
                        () -> content.stream()
                                .flatMap(sequential -> sequential.children().stream())
                                .map(this::withoutPlaceholders)
                                .forEach(this::task));
            } finally {
                defining.pop();
            }
        }
    }

    /** A preset may leave out what its uses supply, so a base that has requirements is checked only by its name. */
    private void checkPreset(Element template, @Nullable Definition made) {
        Name name = Name.of(template);
        Definition base = definitions.first(name);
        if (base == null && !vocabulary.isOpaque(name) && !isPlaceholder(template)) {
            unknown(template);
        } else if (base instanceof BeanDefinition && made instanceof Preset preset) {
            // As a use of the preset, in whose namespace its children may be.
            Element use = new Element(
                    preset.namespace(),
                    preset.name(),
                    template.qualifiedName(),
                    List.of(),
                    "",
                    List.of(),
                    template.location());
            checkAs(use, List.of(new Candidate(preset, "the build", DefinitionTable.OWN, false)));
        }
    }

    private boolean isPlaceholder(Element element) {
        return defining.stream().anyMatch(macro -> macro.isPlaceholder(element, definitions));
    }

    /** Leaves placeholders out, but for those directly in a macro's call, where they may be what the call requires. */
    private Element withoutPlaceholders(Element element) {
        boolean call = isMacroCall(element);
        return element.with(
                element.attributes(),
                element.text(),
                element.children().stream()
                        .filter(child -> call || !isPlaceholder(child))
                        .map(this::withoutPlaceholders)
                        .toList());
    }

    /** What a call passes in makes sense only where the macro puts it. */
    private void checkCall(Macro macro, Element call) {
        block.calls(reachability.macro(Name.of(macro)));
        boolean open = call.children().stream().anyMatch(this::isPlaceholder);
        (open ? macro.attributeFaults(call) : macro.faults(call)).forEach(this::fault);
        if (call.children().isEmpty()
                || !defining.isEmpty()
                || expanding.size() >= DEEPEST_EXPANSION
                || expanding.stream().anyMatch(outer -> outer == macro)) {
            return;
        }
        expanding.push(macro);
        try {
            List<Element> tasks = MacroExpansion.forChecking(macro, call, language);
            for (Report report : collect(() -> tasks.forEach(this::task))) {
                // With the call's values filled in, the body may have branches that this call never takes.
                if (isWithin(call, report.detail().getLocation())) {
                    reports.add(report);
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
    public void chosen(Choice choice) {
        if (choice.candidate().bridged()) {
            BuildException reason = choice.passedOver();
            BuildException note = new BuildException(
                    "<" + choice.element().qualifiedName() + "> runs through the Ant bridge"
                            + (reason == null ? "" : ", because " + reason.getMessage()),
                    choice.element().location());
            reports.add(new Report(Finding.Severity.BRIDGED, note, null));
        }
    }
}
