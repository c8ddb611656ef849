package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.types.DataType;
import dev.eciton.types.DefaultExcludes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the data types of one project across. What has no counterpart crosses as it is. Thread-safe. */
public final class Converter {
    /** The first that fits is used, so a class stands before its superclasses. */
    private static final List<Conversion<?, ?>> CONVERSIONS = Stream.of(
                    FileSets.conversions(), Resources.conversions(), Texts.conversions(), Roles.conversions())
            .flatMap(List::stream)
            .toList();

    private final Project eciton;
    private final org.apache.tools.ant.Project ant;
    private final Invoker invoker;

    /** The way into Ant's code. */
    public interface Invoker {
        /** Runs work with the context that a class expects, and turns Ant's failure into Eciton's. */
        <T extends @Nullable Object> T call(Class<?> code, Supplier<T> work);
    }

    public Converter(Project eciton, org.apache.tools.ant.Project ant, Invoker invoker) {
        this.eciton = eciton;
        this.ant = ant;
        this.invoker = invoker;
    }

    /** Whether an instance of a class that is written for Ant can serve where Eciton asks for a role. */
    public static boolean canActAs(Class<?> type, Class<?> role) {
        return role.isAssignableFrom(type) || conversion(type, role) != null;
    }

    private static @Nullable Conversion<?, ?> conversion(Class<?> type, Class<?> role) {
        for (Conversion<?, ?> conversion : CONVERSIONS) {
            if (conversion.ant().isAssignableFrom(type) && role.isAssignableFrom(conversion.eciton())) {
                return conversion;
            }
        }
        return null;
    }

    /** Ant's interfaces that a native object can be given, each with the role that the object must play for it. */
    public static Map<Class<?>, Class<?>> interfaces() {
        Map<Class<?>, Class<?>> roles = new LinkedHashMap<>();
        CONVERSIONS.stream()
                .filter(conversion -> conversion.ant().isInterface())
                .forEach(conversion -> roles.put(conversion.ant(), conversion.eciton()));
        return roles;
    }

    /** One of Ant's objects, in a role that it {@linkplain #canActAs can act as}. */
    public <T> T as(Object value, Class<T> role) {
        if (value instanceof Adapter view && role.isInstance(view.original())) {
            return role.cast(view.original());
        }
        Conversion<?, ?> conversion = conversion(value.getClass(), role);
        return role.cast(conversion == null ? value : conversion.forEciton(this, value));
    }

    /** One of Eciton's objects, as an instance of one of Ant's types. */
    public <T> T asAnt(Object value, Class<T> role) {
        Object source = value instanceof DataType type && type.getRefid() instanceof Live live ? live : value;
        if (source instanceof Adapter view && role.isInstance(view.original())) {
            return role.cast(view.original());
        }
        for (Conversion<?, ?> conversion : CONVERSIONS) {
            if (conversion.eciton().isInstance(value) && role.isAssignableFrom(conversion.ant())) {
                return role.cast(Exceptions.callEciton(() -> conversion.forAnt(this, value)));
            }
        }
        return role.cast(value);
    }

    /** Whether what {@link #forAnt} gave was made of the value, and is not an object of Ant's that the value stood for. */
    public boolean isCopy(Object value, Object converted) {
        return value != converted
                && !(value instanceof Adapter)
                && !(value instanceof DataType type && type.getRefid() instanceof Live);
    }

    public Object forEciton(Object value) {
        return as(value, Object.class);
    }

    /** What {@code loaderref} names is a class space in Eciton, and a loader in Ant. */
    public Object forAnt(Object value) {
        return value instanceof ClassSpace classes ? classes.getClassLoader() : asAnt(value, Object.class);
    }

    public org.apache.tools.ant.types.FilterSet globalFilters() {
        return Texts.globalFilters(this);
    }

    public List<String> defaultExcludes() {
        return DefaultExcludes.of(eciton).list();
    }

    public Project eciton() {
        return eciton;
    }

    public org.apache.tools.ant.Project ant() {
        return ant;
    }

    /** Calls one of Ant's objects. Those expect one thread at a time, so native tasks use them only from their own. */
    public <T extends @Nullable Object> T call(Object original, Supplier<T> work) {
        return invoker.call(original.getClass(), work);
    }

    /** Gives a new native object its project. */
    <T extends DataType> T own(T type) {
        type.setProject(eciton);
        return type;
    }

    /** Gives a new object of Ant's its project. */
    <T extends org.apache.tools.ant.ProjectComponent> T own(T type) {
        type.setProject(ant);
        return type;
    }

    /** Makes an empty native object follow one of Ant's, by referring to a copy that is made at each use. */
    <T extends DataType> T follow(T empty, Object original, Supplier<? extends T> copy) {
        empty.setRefid(new Live(eciton, original, () -> call(original, copy)));
        return own(empty);
    }

    private static final class Live extends Reference implements Adapter {
        private final Object original;
        private final Supplier<Object> copy;

        Live(Project project, Object original, Supplier<Object> copy) {
            super(project, original.getClass().getName());
            this.original = original;
            this.copy = copy;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the signature is Ant's
        public <T> T getReferencedObject() {
            return (T) copy.get();
        }
    }
}
