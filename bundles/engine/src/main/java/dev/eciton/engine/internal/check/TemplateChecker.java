package dev.eciton.engine.internal.check;

import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.language.LanguageContext;
import dev.eciton.engine.internal.language.Macro;
import dev.eciton.engine.internal.language.MacroExpansion;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Preset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what macros and presets hold, and the calls of macros. */
final class TemplateChecker {
    private static final int DEEPEST_EXPANSION = 4;

    private final LanguageContext language;
    private final DefinitionTable definitions;
    private final Reachability reachability;
    private final Reports reports;
    private final Tasks tasks;
    private final Deque<Macro> expanding = new ArrayDeque<>();
    private final Deque<Macro> defining = new ArrayDeque<>();

    /** The checks of the tasks that a template holds. */
    interface Tasks {
        void task(Element element);

        /** Checks an element as a use of the first of some definitions that takes it. */
        void checkAs(Element element, List<Candidate> meaning);

        /** Reports an element whose name nothing defines now. */
        void unknown(Element element);
    }

    TemplateChecker(LanguageContext language, Reachability reachability, Reports reports, Tasks tasks) {
        this.language = language;
        this.definitions = language.definitions();
        this.reachability = reachability;
        this.reports = reports;
        this.tasks = tasks;
    }

    /** A {@code macrodef} or {@code presetdef} without what it holds for later. */
    static Element declarationOf(Element definer) {
        return definer.with(
                definer.attributes(),
                definer.text(),
                definer.children().stream()
                        .filter(child -> !isContent(definer, child))
                        .toList());
    }

    private static boolean isContent(Element definer, Element child) {
        return definer.name().equals("presetdef") || child.name().equals("sequential");
    }

    /** Checks what a definer holds, with a macro's nested elements left open. Takes what it makes, if that is known. */
    void checkContent(Element definer, @Nullable Definition made) {
        for (Element child : definer.children()) {
            if (definer.name().equals("presetdef")) {
                checkPreset(child, made);
            } else if (isContent(definer, child) && made instanceof Macro macro) {
                checkBody(macro, child);
            }
        }
    }

    private void checkBody(Macro macro, Element sequential) {
        defining.push(macro);
        try {
            reports.in(
                    reachability.body(Name.of(macro), reports.block()),
                    () -> sequential.children().stream()
                            .map(this::withoutPlaceholders)
                            .forEach(tasks::task));
        } finally {
            defining.pop();
        }
    }

    /** A preset may leave out what its uses supply, so a base that has requirements is checked only by its name. */
    private void checkPreset(Element template, @Nullable Definition made) {
        Definition base = definitions.first(Name.of(template));
        if (base == null && !isPlaceholder(template)) {
            tasks.unknown(template);
        } else if (base instanceof BeanDefinition && made instanceof Preset preset) {
            // As a use of the preset, in whose namespace its children may be. Only a real use can fail.
            Element use = new Element(
                    preset.namespace(),
                    preset.name(),
                    template.qualifiedName(),
                    List.of(),
                    "",
                    List.of(),
                    template.location());
            reports.in(
                    Reachability.guarded(),
                    () -> tasks.checkAs(use, List.of(new Candidate(preset, "the build", DefinitionTable.OWN, false))));
        }
    }

    /** Whether an element stands for what a call of an enclosing macro passes in. */
    boolean isPlaceholder(Element element) {
        return defining.stream().anyMatch(macro -> macro.isPlaceholder(element, definitions));
    }

    boolean isMacroCall(Element element) {
        return definitions.isOwn(Name.of(element))
                && language.resolver().applyPresets(element).definition() instanceof Macro;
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
    void checkCall(Macro macro, Element call) {
        reports.block().calls(reachability.macro(Name.of(macro)));
        boolean open = call.children().stream().anyMatch(this::isPlaceholder);
        (open ? macro.attributeFaults(call) : macro.faults(call)).forEach(reports::fault);
        if (call.children().isEmpty()
                || !defining.isEmpty()
                || expanding.size() >= DEEPEST_EXPANSION
                || expanding.stream().anyMatch(outer -> outer == macro)) {
            return;
        }
        expanding.push(macro);
        try {
            List<Element> body = MacroExpansion.forChecking(macro, call, language);
            // With the call's values filled in, the body may have branches that this call never takes.
            reports.collect(() -> body.forEach(tasks::task)).stream()
                    .filter(report -> report.isBelow(call))
                    .forEach(reports::add);
        } finally {
            expanding.pop();
        }
    }
}
