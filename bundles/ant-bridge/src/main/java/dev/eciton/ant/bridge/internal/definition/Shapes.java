package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.api.library.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.apache.tools.ant.DynamicAttribute;
import org.apache.tools.ant.DynamicAttributeNS;
import org.apache.tools.ant.IntrospectionHelper;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.types.EnumeratedAttribute;

/** Describes what one of Ant's classes takes, by Ant's rules of binding. */
public final class Shapes {
    private Shapes() {}

    /** Leaves out the values of enumerated attributes, unless it may initialise their classes. */
    public static Shape of(Class<?> type, Project project, boolean withValues) {
        IntrospectionHelper bean = IntrospectionHelper.getHelper(project, type);
        List<Shape.Attribute> attributes = new ArrayList<>();
        new TreeMap<>(bean.getAttributeMap())
                .forEach((name, value) ->
                        attributes.add(new Shape.Attribute(name, value, withValues ? allowed(value) : List.of(), "")));
        List<Shape.Child> children = new ArrayList<>();
        new TreeMap<>(bean.getNestedElementMap())
                .forEach((name, child) -> children.add(new Shape.Child(name, child, "")));
        List<Class<?>> roles = new ArrayList<>();
        bean.getExtensionPoints().forEach(add -> roles.add(add.getParameterTypes()[0]));
        boolean anyAttribute =
                DynamicAttribute.class.isAssignableFrom(type) || DynamicAttributeNS.class.isAssignableFrom(type);
        return new Shape(
                "",
                attributes,
                children,
                roles,
                bean.supportsCharacters(),
                bean.isContainer(),
                anyAttribute,
                bean.isDynamic());
    }

    /** The shape of a class that cannot be looked into. */
    public static Shape unknown(String why) {
        return new Shape(why, List.of(), List.of(), List.of(), true, false, true, true);
    }

    private static List<String> allowed(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList();
        }
        if (!EnumeratedAttribute.class.isAssignableFrom(type)) {
            return List.of();
        }
        try {
            return List.of(type.asSubclass(EnumeratedAttribute.class)
                    .getConstructor()
                    .newInstance()
                    .getValues());
        } catch (ReflectiveOperationException e) {
            return List.of(); // Ant cannot make one either, and says so when the attribute is used
        }
    }
}
