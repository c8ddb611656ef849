package dev.eciton.engine.internal.introspect;

import dev.eciton.api.BuildException;
import dev.eciton.api.DynamicAttribute;
import dev.eciton.api.DynamicAttributeNS;
import dev.eciton.api.DynamicElement;
import dev.eciton.api.DynamicElementNS;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.library.Element;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What introspection finds in a class. Every choice is by a fixed order, never by that of reflection. Immutable. */
public final class BeanModel {
    /** The attribute that names the definition of a nested element. */
    public static final String POLYMORPHIC = "ant-type";

    private final Class<?> type;
    private final Map<String, List<Method>> setters = new HashMap<>();
    private final Map<String, Slot> named = new HashMap<>();
    private final List<Slot> typed = new ArrayList<>();
    private final @Nullable Constructor<?> constructor;
    private @Nullable Method text;
    private @Nullable Method execute;
    private @Nullable Method projectSetter;
    private @Nullable Method locationSetter;

    BeanModel(Class<?> type) {
        this.type = type;
        this.constructor = constructorOf(type);
        Method[] methods = type.getMethods();
        for (Method method : methods) {
            if (!Modifier.isStatic(method.getModifiers()) && !isShadow(method, methods)) {
                consider(method);
            }
        }
        Collections.sort(typed);
    }

    /** A bridge method that stands beside the real one. One that only makes an inherited method public is kept. */
    private static boolean isShadow(Method method, Method[] all) {
        if (method.isBridge()) {
            for (Method other : all) {
                if (!other.isBridge()
                        && other.getName().equals(method.getName())
                        && other.getParameterCount() == method.getParameterCount()
                        && (method.getParameterCount() == 0
                                || method.getParameterTypes()[0].isAssignableFrom(other.getParameterTypes()[0]))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void consider(Method method) {
        String name = method.getName();
        Class<?> result = method.getReturnType();
        if (method.getParameterCount() == 0) {
            if (name.equals("execute")) {
                execute = method;
            } else if (name.startsWith("create") && name.length() > "create".length() && isBean(result)) {
                offer(key(name, "create"), new Slot(Slot.Style.CREATE, method, result));
            }
        } else if (method.getParameterCount() == 1 && result == void.class) {
            Class<?> parameter = method.getParameterTypes()[0];
            if (name.startsWith("set")) {
                considerSetter(method, parameter);
            } else if (name.equals("addText") && parameter == String.class) {
                text = method;
            } else if (name.startsWith("add") && isBean(parameter) && !(isContainer() && name.equals("addTask"))) {
                boolean configured = name.startsWith("addConfigured");
                offer(
                        key(name, configured ? "addConfigured" : "add"),
                        new Slot(configured ? Slot.Style.ADD_CONFIGURED : Slot.Style.ADD, method, parameter));
            }
        }
    }

    private void considerSetter(Method method, Class<?> parameter) {
        String name = key(method.getName(), "set");
        if (parameter == Project.class) {
            projectSetter = name.equals("project") ? method : projectSetter;
        } else if (parameter == Location.class) {
            locationSetter = name.equals("location") ? method : locationSetter;
        } else if (!name.isEmpty()
                && !parameter.isArray()
                && parameter != Target.class
                && !(name.equals("tasktype") && Task.class.isAssignableFrom(type))) {
            List<Method> overloads = setters.computeIfAbsent(name, key -> new ArrayList<>(1));
            overloads.add(method);
            if (overloads.size() > 1) {
                overloads.sort(Comparator.comparing(BeanModel::setterOrder));
            }
        }
    }

    private static String setterOrder(Method setter) {
        Class<?> parameter = setter.getParameterTypes()[0];
        int rank = parameter == File.class
                ? 0
                : parameter == Path.class ? 1 : parameter == Object.class ? 3 : parameter == String.class ? 4 : 2;
        return rank + parameter.getName() + " " + setter.getName();
    }

    private void offer(String name, Slot slot) {
        if (name.isEmpty()) {
            typed.add(slot);
            return;
        }
        Slot known = named.get(name);
        if (known == null || (isUsable(slot) == isUsable(known) ? slot.compareTo(known) < 0 : isUsable(slot))) {
            named.put(name, slot);
        }
    }

    /** Whether a slot can take a child that names no {@code ant-type}. */
    public static boolean isUsable(Slot slot) {
        return slot.style() == Slot.Style.CREATE || constructorOf(slot.type()) != null;
    }

    private static boolean isBean(Class<?> candidate) {
        return !candidate.isPrimitive() && !candidate.isArray() && candidate != String.class;
    }

    private static String key(String methodName, String prefix) {
        return methodName.substring(prefix.length()).toLowerCase(Locale.ROOT);
    }

    private static @Nullable Constructor<?> constructorOf(Class<?> type) {
        Constructor<?> chosen = null;
        if (!Modifier.isAbstract(type.getModifiers())) {
            for (Constructor<?> candidate : type.getConstructors()) {
                if (candidate.getParameterCount() == 0) {
                    return candidate;
                }
                if (candidate.getParameterCount() == 1 && candidate.getParameterTypes()[0] == Project.class) {
                    chosen = candidate;
                }
            }
        }
        return chosen;
    }

    public Class<?> type() {
        return type;
    }

    public boolean isContainer() {
        return TaskContainer.class.isAssignableFrom(type);
    }

    public boolean isInstantiable() {
        return constructor != null;
    }

    public @Nullable Method execute() {
        return execute;
    }

    public boolean takesAnyAttribute() {
        return DynamicAttribute.class.isAssignableFrom(type) || DynamicAttributeNS.class.isAssignableFrom(type);
    }

    public boolean takesAnyChild() {
        return DynamicElement.class.isAssignableFrom(type) || DynamicElementNS.class.isAssignableFrom(type);
    }

    public Map<String, List<Method>> setters() {
        return setters;
    }

    public Map<String, Slot> named() {
        return named;
    }

    public List<Slot> typed() {
        return typed;
    }

    public @Nullable Method text() {
        return text;
    }

    public List<Method> settersOf(Element.Attribute attribute) {
        return attribute.namespace().isEmpty()
                ? setters.getOrDefault(attribute.name().toLowerCase(Locale.ROOT), List.of())
                : List.of();
    }

    /** The slot with a child's name, if the child is in its parent's namespace or the stock one. */
    public @Nullable Slot slotOf(Element parent, Element child) {
        Slot slot = child.namespace().isEmpty() || child.namespace().equals(parent.namespace())
                ? named.get(child.name().toLowerCase(Locale.ROOT))
                : null;
        boolean abstractSlot = slot != null
                && slot.style() != Slot.Style.CREATE
                && Modifier.isAbstract(slot.type().getModifiers());
        return abstractSlot && child.attribute(POLYMORPHIC) == null ? null : slot;
    }

    /** Makes an instance and gives it the project. */
    public Object newInstance(Project project) {
        if (constructor == null) {
            throw new BuildException(
                    "Cannot create " + type.getName()
                            + ": it needs to be a concrete class with a public constructor that takes no argument or a Project");
        }
        Object bean = constructor.getParameterCount() == 0
                ? Calls.construct(constructor)
                : Calls.construct(constructor, project);
        place(bean, project, Location.UNKNOWN_LOCATION);
        return bean;
    }

    /** Tells an instance its project and location, if it has setters for them and has not been told. */
    public void place(Object bean, Project project, Location location) {
        if (bean instanceof ProjectComponent component) {
            if (!component.hasProject()) {
                component.setProject(project);
            }
            if (location.getFileName() != null) {
                component.setLocation(location);
            }
            return;
        }
        if (projectSetter != null) {
            Calls.invoke(projectSetter, bean, project);
        }
        if (locationSetter != null && location.getFileName() != null) {
            Calls.invoke(locationSetter, bean, location);
        }
    }
}
