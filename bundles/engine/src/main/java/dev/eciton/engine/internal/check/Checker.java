package dev.eciton.engine.internal.check;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Finding;
import dev.eciton.api.library.Candidate;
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
import dev.eciton.engine.internal.load.ProjectFile;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.targets.EngineTarget;
import dev.eciton.engine.internal.targets.TargetOrder;
import dev.eciton.engine.internal.targets.TargetRunner;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the faults of a build file and its imports without running a task. */
public final class Checker implements TemplateChecker.Tasks {
    private final Project project;
    private final LanguageContext language;
    private final DefinitionTable definitions;
    private final Resolver resolver;
    private final TargetRunner targets;
    private final Findings findings = new Findings();
    private final Reachability reachability = new Reachability();
    private final Reports reports = new Reports(reachability.top());
    private final Vocabulary vocabulary;
    private final DryRun dryRun;
    private final TemplateChecker templates;

    public Checker(Project project, LanguageContext language, TaskRunner tasks, TargetRunner targets) {
        this.project = project;
        this.language = language;
        this.definitions = language.definitions();
        this.resolver = language.resolver();
        this.targets = targets;
        this.vocabulary = new Vocabulary(definitions);
        this.dryRun = new DryRun(project, definitions, language.threads(), findings, vocabulary);
        this.templates = new TemplateChecker(language, reachability, reports, this);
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
            reports.in(reachability.target(target), () -> target.children().forEach(this::task));
        }
        checkGraph(request);
        reports.settle(reachability.certain(), findings);
        return findings.sorted();
    }

    private void checkGraph(BuildRequest request) {
        Map<String, EngineTarget> all = targets.all();
        TargetOrder.sort(all.keySet(), all, project.getName(), dryRun::fault, reports::fault);
        for (Target target : all.values()) {
            // A dependency runs whatever the condition of the target that has it.
            target.getDependencyNames().stream()
                    .map(all::get)
                    .filter(Objects::nonNull)
                    .forEach(dependency -> reports.block().calls(reachability.target(dependency.element())));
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
            reports.block().calls(reachability.target(target.element()));
            return;
        }
        BuildException fault =
                Exceptions.located(TargetOrder.unknown(name, null, targets.all().keySet(), project.getName()), place);
        reports.add(dryRun.isIncomplete() ? Finding.Severity.UNCHECKED : Finding.Severity.FAULT, fault);
    }

    @Override
    public void task(Element element) {
        try {
            checkGuards(element);
        } catch (BuildException e) {
            reports.fault(Exceptions.located(e, element.location()));
            return;
        }
        reports.in(Guards.isGuarded(element) ? Reachability.guarded() : reports.block(), () -> {
            try {
                checkByBestMeaning(element);
            } catch (RuntimeException | LinkageError e) {
                reports.fault(Exceptions.of(e, element.qualifiedName(), null, element.location()));
            }
        });
    }

    private void checkGuards(Element element) {
        element.attributes().stream().filter(Guards::isGuard).forEach(guard -> Guards.checkName(element, guard));
        element.children().forEach(this::checkGuards);
    }

    /** A name that targets define in several ways is right if it is right for one of them. */
    private void checkByBestMeaning(Element element) {
        Name name = Name.of(element);
        List<List<Candidate>> meanings = new ArrayList<>(List.of(definitions.find(name)));
        dryRun.learnFromAntlibs();
        if (templates.isPlaceholder(element) || vocabulary.isOpaque(name)) {
            return;
        }
        vocabulary.templates(name).forEach(candidate -> meanings.add(List.of(candidate)));
        List<Reports.Report> best = null;
        for (List<Candidate> meaning : meanings) {
            List<Reports.Report> found = reports.collect(() -> checkAs(element, meaning));
            if (best == null || faults(found) < faults(best)) {
                best = found;
            }
            if (faults(best) == 0) {
                break;
            }
        }
        Objects.requireNonNull(best).forEach(report -> reports.add(report.underGuardsOf(element)));
    }

    private static long faults(List<Reports.Report> found) {
        return found.stream()
                .filter(report -> report.severity() == Finding.Severity.FAULT)
                .count();
    }

    @Override
    public void checkAs(Element element, List<Candidate> meaning) {
        Choice choice = resolver.forTask(element, meaning);
        if (choice == null) {
            unknown(element);
            return;
        }
        boolean stock = definitions.snapshot().isStock(choice.definition());
        // Whether a library's container runs its tasks, or lets their failure count, is for it to decide.
        Content content = new Content(
                stock && choice.definition().namespace().isEmpty() ? reports.block() : Reachability.guarded());
        content.chosen(choice);
        if (Vocabulary.definesTemplate(element) && stock) {
            resolver.check(choice.definition(), TemplateChecker.declarationOf(element), reports::fault, content);
            templates.checkContent(element, dryRun.template(element));
        } else if (choice.definition() instanceof Macro macro) {
            templates.checkCall(macro, choice.element());
        } else {
            resolver.check(choice.definition(), choice.element(), reports::fault, content);
            if (choice.definition() instanceof ElementDefinition
                    && choice.candidate().bridged()) {
                reports.in(Reachability.guarded(), () -> findKnownTasks(choice.element()));
            } else if (Name.of(choice.element()).equals(new Name("", "antcall"))) {
                checkTarget(choice.element().attribute("target"), element.location());
                choice.element().children().stream()
                        .filter(child -> child.name().equals("target"))
                        .forEach(child -> checkTarget(child.attribute("name"), child.location()));
            }
        }
    }

    @Override
    public void unknown(Element element) {
        Name name = Name.of(element);
        if (vocabulary.isOpaque(name)) {
            return;
        }
        BuildException fault = resolver.unknownNames().task(element);
        if (mayBeDefined(name)) {
            String message = "<" + element.qualifiedName() + "> was not checked: the build may define it when it runs";
            reports.add(Finding.Severity.UNCHECKED, Reports.doubt(fault, message));
        } else {
            reports.fault(fault.suggesting(element.name(), vocabulary.names()));
        }
    }

    /** An antlib that is not installed here may be on {@code -lib} when the build needs it. */
    private boolean mayBeDefined(Name name) {
        return vocabulary.isOpen(name)
                || (name.namespace().startsWith(Name.ANTLIB)
                        && definitions.names().stream()
                                .noneMatch(known -> known.namespace().equals(name.namespace())));
    }

    /** A bridged container's children cannot be told from its own elements, but a macro's call can. */
    private void findKnownTasks(Element bridged) {
        for (Element child : bridged.children()) {
            if (templates.isMacroCall(child)) {
                task(child);
            } else if (child.name().equals("sequential")) {
                child.children().forEach(this::task);
            } else {
                findKnownTasks(child);
            }
        }
    }

    /** Hears of what is inside one task. */
    private final class Content implements Audit {
        private final Reachability.Block nestedTasks;

        Content(Reachability.Block nestedTasks) {
            this.nestedTasks = nestedTasks;
        }

        @Override
        public void task(Element element) {
            reports.in(nestedTasks, () -> Checker.this.task(element));
        }

        @Override
        public void refused(Element child, BuildException fault, boolean parentTakesTypes) {
            Name name = Name.of(child);
            dryRun.learnFromAntlibs();
            if (!parentTakesTypes
                    || (!templates.isPlaceholder(child) && !vocabulary.isOpaque(name) && !mayBeDefined(name))) {
                reports.fault(fault);
            }
        }

        @Override
        public void chosen(Choice choice) {
            if (choice.candidate().bridged()) {
                BuildException reason = choice.passedOver();
                reports.add(
                        Finding.Severity.BRIDGED,
                        new BuildException(
                                "<" + choice.element().qualifiedName() + "> runs through the Ant bridge"
                                        + (reason == null ? "" : ", because " + reason.getMessage()),
                                choice.element().location()));
            }
        }
    }
}
