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
public final class Crossing {
    /** The first that fits is used, so a class stands before its superclasses. */
    private static final List<Pairing<?, ?>> PAIRINGS = Stream.of(
                    FileSets.pairings(), Resources.pairings(), Texts.pairings(), Roles.pairings())
            .flatMap(List::stream)
            .toList();

    private final Project eciton;
    private final org.apache.tools.ant.Project ant;
    private final Gate gate;

    /** The way into Ant's code. */
    public interface Gate {
        /** Runs work with the context that a class expects, and turns Ant's failure into Eciton's. */
        <T extends @Nullable Object> T call(Class<?> code, Supplier<T> work);
    }

    public Crossing(Project eciton, org.apache.tools.ant.Project ant, Gate gate) {
        this.eciton = eciton;
        this.ant = ant;
        this.gate = gate;
    }

    /** Whether an instance of a class that is written for Ant can serve where Eciton asks for a role. */
    public static boolean canActAs(Class<?> type, Class<?> role) {
        return role.isAssignableFrom(type) || pairing(type, role) != null;
    }

    private static @Nullable Pairing<?, ?> pairing(Class<?> type, Class<?> role) {
        for (Pairing<?, ?> pairing : PAIRINGS) {
            if (pairing.ant().isAssignableFrom(type) && role.isAssignableFrom(pairing.eciton())) {
                return pairing;
            }
        }
        return null;
    }

    /** Ant's interfaces that a native object can be given, each with the role that the object must play for it. */
    public static Map<Class<?>, Class<?>> interfaces() {
        Map<Class<?>, Class<?>> roles = new LinkedHashMap<>();
        PAIRINGS.stream()
                .filter(pairing -> pairing.ant().isInterface())
                .forEach(pairing -> roles.put(pairing.ant(), pairing.eciton()));
        return roles;
    }

    /** One of Ant's objects, in a role that it {@linkplain #canActAs can act as}. */
    public <T> T as(Object value, Class<T> role) {
        if (value instanceof View view && role.isInstance(view.original())) {
            return role.cast(view.original());
        }
        Pairing<?, ?> pairing = pairing(value.getClass(), role);
        return role.cast(pairing == null ? value : pairing.forEciton(this, value));
    }

    /** One of Eciton's objects, as an instance of one of Ant's types. */
    public <T> T asAnt(Object value, Class<T> role) {
        Object source = value instanceof DataType type && type.getRefid() instanceof Live live ? live : value;
        if (source instanceof View view && role.isInstance(view.original())) {
            return role.cast(view.original());
        }
        for (Pairing<?, ?> pairing : PAIRINGS) {
            if (pairing.eciton().isInstance(value) && role.isAssignableFrom(pairing.ant())) {
                return role.cast(Failures.callEciton(() -> pairing.forAnt(this, value)));
            }
        }
        return role.cast(value);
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

    Project eciton() {
        return eciton;
    }

    org.apache.tools.ant.Project ant() {
        return ant;
    }

    /** Calls one of Ant's objects. Native tasks use many threads, and those objects expect one at a time. */
    <T extends @Nullable Object> T call(Object original, Supplier<T> work) {
        synchronized (original) {
            return gate.call(original.getClass(), work);
        }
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

    private static final class Live extends Reference implements View {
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
