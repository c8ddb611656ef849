package dev.eciton.engine.internal.check;

import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a build defines as it runs, as far as reading it can tell. */
final class Vocabulary {
    private static final Set<String> CLASS_DEFINERS =
            Set.of("taskdef", "typedef", "componentdef", "scriptdef", "uselibrary");

    private final DefinitionTable definitions;
    private final Map<Name, List<Candidate>> templates = new HashMap<>();
    private final Set<Name> opaque = new HashSet<>();
    private final Set<String> openNamespaces = new HashSet<>();
    private final Set<Element> learnt = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean allOpen;

    Vocabulary(DefinitionTable definitions) {
        this.definitions = definitions;
    }

    static boolean definesClasses(Element element) {
        return element.namespace().isEmpty() && CLASS_DEFINERS.contains(element.name());
    }

    static boolean definesTemplate(Element element) {
        return element.namespace().isEmpty()
                && (element.name().equals("macrodef") || element.name().equals("presetdef"));
    }

    /** Notes that a file could not be read, so that any name may be defined. */
    void openAll() {
        allOpen = true;
    }

    /** Notes that any name in a namespace may be defined. */
    void open(String namespace) {
        openNamespaces.add(namespace);
    }

    /** Notes a definer that has been evaluated, so that its names are known exactly. */
    void evaluated(Element definer) {
        learnt.add(definer);
    }

    /** Learns what an element and those inside it would define. The function makes a macro or a preset. */
    void learn(Element element, Function<Element, @Nullable Definition> template) {
        if (definesTemplate(element) && learnt.add(element)) {
            learnTemplate(element, template);
        } else if (definesClasses(element) && learnt.add(element)) {
            learnName(element);
        } else if (element.name().equals("script") && element.namespace().isEmpty()) {
            openNamespaces.add("");
        }
        element.children().forEach(child -> learn(child, template));
    }

    private void learnTemplate(Element definer, Function<Element, @Nullable Definition> template) {
        Definition made = isLiteral(definer.attribute("name")) && isLiteral(definer.attribute("uri"))
                ? template.apply(definer)
                : null;
        if (made == null) {
            learnName(definer);
            return;
        }
        Candidate candidate = new Candidate(made, "the build", DefinitionTable.OWN, false);
        templates.computeIfAbsent(Name.of(made), name -> new ArrayList<>()).add(candidate);
        if (definitions.find(Name.of(made)).isEmpty()) {
            definitions.choose(Name.of(made), candidate);
        }
    }

    private void learnName(Element definer) {
        String uri = Objects.toString(definer.attribute("uri"), Objects.toString(definer.attribute("antlib"), ""));
        String name = definer.name().equals("uselibrary") ? null : definer.attribute("name");
        if (!isLiteral(uri) || (definer.name().equals("uselibrary") && uri.isEmpty())) {
            allOpen = true;
        } else if (name != null && isLiteral(name)) {
            opaque.add(new Name(Name.namespaceOf(uri), name));
        } else {
            openNamespaces.add(Name.namespaceOf(uri));
        }
    }

    static boolean isLiteral(@Nullable String value) {
        return value == null || (!value.contains("${") && !value.contains("@{"));
    }

    /** The macros and presets that targets define under a name. */
    List<Candidate> templates(Name name) {
        return templates.getOrDefault(name, List.of());
    }

    /** Whether a definer gives this very name to a class that is not at hand. */
    boolean isOpaque(Name name) {
        return opaque.contains(name);
    }

    /** Whether a list of definitions that is not at hand may hold a name. */
    boolean isOpen(Name name) {
        return allOpen || openNamespaces.contains(name.namespace());
    }

    Set<String> names() {
        return opaque.stream().map(Name::local).collect(Collectors.toSet());
    }
}
