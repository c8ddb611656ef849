package dev.eciton.tools.internal.describe;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Which elements may stand where, in the stock namespace. An element that one definition refuses falls through to the
 * next, so a name takes what any of its definitions takes.
 */
final class Grammar {
    private final Definitions definitions;
    private final OwnNames own;
    private final Spellings spellings = new Spellings();
    private final Forms forms;
    private final List<Definition> stock;
    private final Map<Class<?>, List<Definition>> players = new HashMap<>();
    private final Map<Set<Shape>, Rule> byShapes = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final SortedMap<String, Rule> tasks;

    /** What one element takes. */
    static final class Rule {
        final String name;
        final List<Shape> shapes;
        /** The children that have a fixed name, in which letter case does not count. */
        final SortedMap<String, Rule> named = new TreeMap<>();
        /** The children that are defined types or tasks. */
        final SortedMap<String, Rule> defined = new TreeMap<>();

        private Rule(String name, Set<Shape> shapes) {
            this.name = name;
            this.shapes = List.copyOf(shapes);
        }

        boolean any(Predicate<Shape> test) {
            return shapes.stream().anyMatch(test);
        }
    }

    Grammar(Definitions definitions, OwnNames own) {
        this.definitions = definitions;
        this.own = own;
        this.forms = new Forms(definitions, spellings);
        this.stock = definitions.all().stream()
                .map(Candidate::definition)
                .filter(definition -> definition.namespace().isEmpty())
                .toList();
        SortedMap<String, Set<Shape>> top = new TreeMap<>();
        addTasks(top);
        tasks = rulesOf(top);
        // Filling a rule finds more rules.
        for (int i = 0; i < rules.size(); i++) {
            fill(rules.get(i));
        }
    }

    /** What may stand in a target. */
    SortedMap<String, Rule> tasks() {
        return tasks;
    }

    List<Rule> rules() {
        return rules;
    }

    Spellings spellings() {
        return spellings;
    }

    private void fill(Rule rule) {
        SortedMap<String, Set<Shape>> named = new TreeMap<>();
        SortedMap<String, Set<Shape>> defined = new TreeMap<>();
        for (Shape shape : rule.shapes) {
            shape.children().forEach(child -> add(named, child.name(), forms.of(child.type())));
            for (Class<?> role : shape.roles()) {
                playersOf(role).forEach(player -> add(defined, player.name(), forms.of(player)));
                own.types().forEach(name -> add(defined, name, Forms.ANYTHING));
            }
            if (shape.tasks()) {
                addTasks(defined);
            }
        }
        named.forEach((name, shapes) -> {
            Set<Shape> namesake = defined.remove(name);
            if (namesake != null) {
                shapes.addAll(namesake);
            }
        });
        if (rule == tasks.get("macrodef")) {
            // A macro's own elements may stand anywhere in its body.
            named.put("sequential", Set.of(Forms.ANYTHING));
        }
        rule.named.putAll(rulesOf(named));
        rule.defined.putAll(rulesOf(defined));
    }

    private void addTasks(Map<String, Set<Shape>> children) {
        for (Definition definition : stock) {
            if (definition.kind() != Kind.COMPONENT) {
                add(children, definition.name(), forms.of(definition));
            }
        }
        own.tasks().forEach(name -> add(children, name, Forms.ANYTHING));
    }

    private List<Definition> playersOf(Class<?> role) {
        return players.computeIfAbsent(
                role, key -> stock.stream().filter(each -> fits(each, role)).toList());
    }

    private boolean fits(Definition definition, Class<?> role) {
        try {
            return definitions.fits(definition, role);
        } catch (BuildException | LinkageError unloadable) {
            return false;
        }
    }

    private static void add(Map<String, Set<Shape>> children, String name, Shape shape) {
        if (SchemaText.isName(name)) {
            children.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(shape);
        }
    }

    private SortedMap<String, Rule> rulesOf(SortedMap<String, Set<Shape>> children) {
        SortedMap<String, Rule> found = new TreeMap<>();
        children.forEach((name, shapes) -> found.put(name, byShapes.computeIfAbsent(shapes, key -> {
            Rule rule = new Rule(name + "." + namesakes.merge(name, 1, Integer::sum), shapes);
            rules.add(rule);
            return rule;
        })));
        return found;
    }
}
