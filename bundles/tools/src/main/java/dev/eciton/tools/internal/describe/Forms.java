package dev.eciton.tools.internal.describe;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Shape;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The shapes of definitions and of nested classes. What cannot be inspected takes anything. */
final class Forms {
    static final Shape ANYTHING = new Shape("", List.of(), List.of(), List.of(), true, false, true, true);

    private final Definitions definitions;
    private final Spellings spellings;
    private final Set<ClassLoader> bridges;
    private final Map<Object, Shape> known = new HashMap<>();

    Forms(Definitions definitions, Spellings spellings) {
        this.definitions = definitions;
        this.spellings = spellings;
        this.bridges = definitions.all().stream()
                .filter(Candidate::bridged)
                .map(candidate -> candidate.definition().getClass().getClassLoader())
                .collect(Collectors.toSet());
    }

    Shape of(Definition definition) {
        return known.computeIfAbsent(definition, key -> {
            try {
                List.of(definition.type().getMethods()).forEach(spellings::learn);
                return definitions.describe(definition);
            } catch (BuildException | LinkageError unloadable) {
                return ANYTHING;
            }
        });
    }

    Shape of(Class<?> type) {
        return known.computeIfAbsent(type, key -> {
            if (type == Object.class || Modifier.isAbstract(type.getModifiers())) {
                return ANYTHING;
            }
            try {
                List.of(type.getMethods()).forEach(spellings::learn);
                Shape shape = definitions.describe(type);
                return bridges.contains(type.getClassLoader()) ? widened(shape, type) : shape;
            } catch (BuildException | LinkageError unloadable) {
                return ANYTHING;
            }
        });
    }

    /** The engine knows neither Ant's attribute types nor its interfaces, so it sees too little of Ant's classes. */
    private static Shape widened(Shape shape, Class<?> type) {
        TreeSet<String> more = new TreeSet<>();
        List<String> methods = new ArrayList<>();
        for (Method method : type.getMethods()) {
            String name = method.getName();
            methods.add(name);
            if (name.matches("set(?!Project$|Location$|OwningTarget$).+") && method.getParameterCount() == 1) {
                more.add(name.substring("set".length()).toLowerCase(Locale.ROOT));
            }
        }
        List<Shape.Attribute> attributes = new ArrayList<>(shape.attributes());
        attributes.forEach(attribute -> more.remove(attribute.name()));
        more.forEach(name -> attributes.add(new Shape.Attribute(name, String.class, List.of(), "")));
        return new Shape(
                shape.doc(),
                attributes,
                shape.children(),
                shape.roles(),
                shape.text(),
                methods.contains("addTask"),
                methods.contains("setDynamicAttribute"),
                methods.contains("createDynamicElement"));
    }
}
