package dev.eciton.engine.internal.bind;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Shape;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.introspect.Slot;
import dev.eciton.engine.internal.registry.Preset;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** Describes a class as the element that binding makes of it. */
public final class Shapes {
    private final Project project;
    private final BeanModels models;
    private final Conversions conversions;

    Shapes(Project project, BeanModels models, Conversions conversions) {
        this.project = project;
        this.models = models;
        this.conversions = conversions;
    }

    public Shape of(Definition definition) {
        Definition base = definition instanceof Preset preset ? preset.base() : definition;
        Optional<Shape> given = base instanceof ElementDefinition whole ? whole.shape(project) : Optional.empty();
        return given.orElseGet(() -> of(base.type()));
    }

    public Shape of(Class<?> type) {
        BeanModel model = models.get(type);
        List<Shape.Attribute> attributes = new ArrayList<>();
        new TreeMap<>(model.setters()).forEach((name, setters) -> {
            Method setter = conversions.choose(setters);
            if (setter != null) {
                Class<?> parameter = setter.getParameterTypes()[0];
                attributes.add(new Shape.Attribute(
                        name,
                        parameter,
                        conversions.valuesOf(parameter),
                        setters.stream()
                                .map(Shapes::docOf)
                                .filter(doc -> !doc.isEmpty())
                                .findFirst()
                                .orElse("")));
            }
        });
        List<Shape.Child> children = new ArrayList<>();
        new TreeMap<>(model.named()).forEach((name, slot) -> {
            if (BeanModel.isUsable(slot)) {
                children.add(new Shape.Child(name, slot.type(), docOf(slot.method())));
            }
        });
        Doc doc = type.getAnnotation(Doc.class);
        return new Shape(
                doc == null ? "" : doc.value(),
                attributes,
                children,
                model.typed().stream().<Class<?>>map(Slot::type).distinct().toList(),
                model.text() != null,
                model.isContainer(),
                model.takesAnyAttribute(),
                model.takesAnyChild());
    }

    /** The line on a method, or on one that it overrides. */
    private static String docOf(Method method) {
        for (Class<?> type = method.getDeclaringClass(); type != null; type = type.getSuperclass()) {
            for (Method declared : type.getDeclaredMethods()) {
                Doc doc = declared.getName().equals(method.getName())
                                && Arrays.equals(declared.getParameterTypes(), method.getParameterTypes())
                        ? declared.getAnnotation(Doc.class)
                        : null;
                if (doc != null) {
                    return doc.value();
                }
            }
        }
        return "";
    }
}
