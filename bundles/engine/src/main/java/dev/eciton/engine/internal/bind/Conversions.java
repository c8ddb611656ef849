package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Trait;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.introspect.Calls;
import dev.eciton.engine.internal.introspect.DeclaredTraits;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns an attribute's text into a setter's parameter. docs/writing-tasks.md has the table. */
public final class Conversions {
    private static final Set<Class<?>> SIMPLE = Set.of(
            String.class,
            Object.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            File.class,
            Path.class,
            Class.class,
            Reference.class);
    private static final String SIZE_SUFFIXES = "KMGTP";

    private final Project project;
    private final DefinitionTable definitions;
    private final BeanModels models;
    private final EffectRecorder recorder;

    public Conversions(Project project, DefinitionTable definitions, BeanModels models, EffectRecorder recorder) {
        this.project = project;
        this.definitions = definitions;
        this.models = models;
        this.recorder = recorder;
    }

    /** The first setter whose parameter can be made from text, or null. */
    @Nullable
    Method choose(List<Method> setters) {
        for (Method setter : setters) {
            Class<?> type = setter.getParameterTypes()[0];
            if (type.isPrimitive()
                    || SIMPLE.contains(type)
                    || type.isEnum()
                    || EnumeratedAttribute.class.isAssignableFrom(type)
                    || converterOf(type) != null
                    || constructorOf(type) != null) {
                return setter;
            }
        }
        return null;
    }

    Object convert(String value, Method setter, Class<?> owner) {
        Class<?> type = setter.getParameterTypes()[0];
        if (type == String.class || type == Object.class) {
            return value;
        }
        if (type == File.class || type == Path.class) {
            File file = project.resolveFile(value);
            recorder.named(file);
            return type == File.class ? file : file.toPath();
        }
        if (type == Reference.class) {
            return new Reference(project, value);
        }
        if (type == Class.class) {
            return load(value, setter.getDeclaringClass(), owner);
        }
        return type.isPrimitive() || SIMPLE.contains(type) ? primitive(value, type) : object(value, type);
    }

    /** The gap that converting to a type leaves in a task's effects, if any. */
    List<String> gapsOf(Class<?> type) {
        AttributeConverter converter = type.isPrimitive() || SIMPLE.contains(type) ? null : converterOf(type);
        return converter == null
                        || definitions.snapshot().isStock(converter)
                        || DeclaredTraits.of(converter.getClass()).contains(Trait.RECORDS_EFFECTS)
                ? List.of()
                : List.of(
                        "uses the converter " + converter.getClass().getName() + ", which does not record its effects");
    }

    private Object object(String value, Class<?> type) {
        AttributeConverter converter = converterOf(type);
        if (converter != null) {
            try {
                return type.cast(Objects.requireNonNull(converter.convert(value, type, project), "it gave null"));
            } catch (BuildException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                throw converterFault(converter, e);
            }
        }
        List<String> allowed = valuesOf(type);
        if (type.isEnum()) {
            if (!allowed.contains(value)) {
                throw notAllowed(value, allowed);
            }
            return type.getEnumConstants()[allowed.indexOf(value)];
        }
        if (EnumeratedAttribute.class.isAssignableFrom(type)) {
            EnumeratedAttribute attribute =
                    (EnumeratedAttribute) models.get(type).newInstance(project);
            attribute.setValue(value);
            return attribute;
        }
        Constructor<?> constructor = Objects.requireNonNull(constructorOf(type));
        Object made = constructor.getParameterCount() == 1
                ? Calls.construct(constructor, value)
                : Calls.construct(constructor, project, value);
        if (made instanceof ProjectComponent component && !component.hasProject()) {
            component.setProject(project);
        }
        return made;
    }

    static BuildException notAllowed(String value, List<String> allowed) {
        return new BuildException("\"" + value + "\" is not one of " + String.join(", ", allowed))
                .suggesting(value, allowed);
    }

    /** The allowed values of an enumerated type. None for any other, or if only code that may not run could tell. */
    List<String> valuesOf(Class<?> type) {
        List<String> values = new ArrayList<>();
        if (type.isEnum() && mayRun(type)) {
            for (Object constant : type.getEnumConstants()) {
                values.add(((Enum<?>) constant).name());
            }
        } else if (type.isEnum()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.isEnumConstant()) {
                    values.add(field.getName());
                }
            }
        } else if (EnumeratedAttribute.class.isAssignableFrom(type)
                && mayRun(type)
                && models.get(type).isInstantiable()) {
            values.addAll(List.of(((EnumeratedAttribute) models.get(type).newInstance(project)).getValues()));
        }
        return values;
    }

    /** Refuses a value that an enumerated type does not allow, as far as {@link #valuesOf} knows. */
    void checkEnumerated(String value, Class<?> type) {
        List<String> allowed = valuesOf(type);
        if (allowed.isEmpty() || allowed.contains(value) || converterOf(type) != null) {
            return;
        }
        if (type.isEnum()) {
            throw notAllowed(value, allowed);
        }
        object(value, type); // it may take more spellings than it lists
    }

    /** A check initialises no class of the build's or of a plug-in's. */
    private boolean mayRun(Class<?> type) {
        return project.getBuild().getOption("check").isEmpty()
                || definitions.snapshot().isStockClass(type);
    }

    private static Object primitive(String value, Class<?> type) {
        if (type == boolean.class || type == Boolean.class) {
            return Project.toBoolean(value);
        }
        if (type == char.class || type == Character.class) {
            if (value.isEmpty()) {
                throw new BuildException("it needs a character");
            }
            return value.charAt(0);
        }
        try {
            return number(value, type);
        } catch (NumberFormatException | ArithmeticException e) {
            boolean whole = type != float.class && type != Float.class && type != double.class && type != Double.class;
            throw new BuildException(
                    whole ? "it needs a whole number in the range of " + type.getSimpleName() : "it needs a number", e);
        }
    }

    private static Object number(String value, Class<?> type) {
        if (type == int.class || type == Integer.class) {
            return Integer.valueOf(value);
        }
        if (type == long.class || type == Long.class) {
            int power = value.isEmpty() ? 0 : SIZE_SUFFIXES.indexOf(value.charAt(value.length() - 1)) + 1;
            return Math.multiplyExact(
                    Long.parseLong(power == 0 ? value : value.substring(0, value.length() - 1)), 1L << (10 * power));
        }
        if (type == byte.class || type == Byte.class) {
            return Byte.valueOf(value);
        }
        if (type == short.class || type == Short.class) {
            return Short.valueOf(value);
        }
        if (type == float.class || type == Float.class) {
            return Float.valueOf(value);
        }
        return Double.valueOf(value);
    }

    private Class<?> load(String name, Class<?> declaring, Class<?> owner) {
        for (Class<?> through : List.of(declaring, owner)) {
            try {
                return Class.forName(name, false, through.getClassLoader());
            } catch (ClassNotFoundException notThere) {
                // A subclass in another bundle may see it.
            }
        }
        try {
            return project.getBuild().getClassSpace().loadClass(name);
        } catch (ClassNotFoundException nowhere) {
            throw new BuildException("neither " + Exceptions.origin(owner) + " nor -lib has such a class");
        }
    }

    private @Nullable AttributeConverter converterOf(Class<?> type) {
        for (AttributeConverter converter : definitions.snapshot().converters()) {
            try {
                if (converter.converts(type)) {
                    return converter;
                }
            } catch (RuntimeException | Error e) {
                throw converterFault(converter, e);
            }
        }
        return null;
    }

    private static BuildException converterFault(AttributeConverter converter, Throwable problem) {
        return new BuildException(
                "the converter " + Exceptions.origin(converter.getClass()) + " " + Exceptions.what(problem), problem);
    }

    private static @Nullable Constructor<?> constructorOf(Class<?> type) {
        Constructor<?> chosen = null;
        for (Constructor<?> constructor :
                Modifier.isAbstract(type.getModifiers()) ? new Constructor<?>[0] : type.getConstructors()) {
            Class<?>[] parameters = constructor.getParameterTypes();
            if (parameters.length == 2 && parameters[0] == Project.class && parameters[1] == String.class) {
                return constructor;
            }
            if (parameters.length == 1 && parameters[0] == String.class) {
                chosen = constructor;
            }
        }
        return chosen;
    }
}
