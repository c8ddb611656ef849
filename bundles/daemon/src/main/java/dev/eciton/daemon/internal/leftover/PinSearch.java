package dev.eciton.daemon.internal.leftover;

import dev.eciton.daemon.internal.jvm.RawFields;
import dev.eciton.daemon.internal.jvm.Threads;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds what keeps a build's classes alive, for the user to read: the shortest way to them from a static field or a
 * thread. The verdict never rests on it.
 */
final class PinSearch {
    private static final int MOST_OBJECTS = 2_000_000;
    private static final int STEPS_BETWEEN_LOOKS = 4096;

    private final RawFields raw;
    private final ForeignCode foreign;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Step> queue = new ArrayDeque<>();
    private final Map<Class<?>, List<Slot>> slots = new HashMap<>();

    /** An object, with where the way to it began and the last field on it that is not a collection's. */
    private record Step(Object object, String root, String field) {}

    private record Slot(long offset, String name, boolean telling) {}

    PinSearch(RawFields raw, ForeignCode foreign) {
        this.raw = raw;
        this.foreign = foreign;
    }

    /** Says who left what where, unless its processor time runs out or the search is no longer wanted. */
    Optional<String> find(List<Class<?>> classes, Duration limit, BooleanSupplier wanted)
            throws ReflectiveOperationException {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long deadline = clock.getCurrentThreadCpuTime() + limit.toNanos();
        for (Thread thread : Threads.all()) {
            visit(thread, "the thread \"" + thread.getName() + "\"", "");
        }
        for (Class<?> type : classes) {
            if (!wanted.getAsBoolean()) {
                return Optional.empty();
            }
            if (!foreign.owns(type.getClassLoader())) {
                visit(type, "the class " + type.getName(), "");
                for (Slot slot : slotsOf(type, true)) {
                    visit(raw.read(type, slot.offset), slot.name, "");
                }
            }
        }
        for (int steps = 1; !queue.isEmpty() && seen.size() < MOST_OBJECTS; steps++) {
            Step step = queue.remove();
            Optional<String> found = describe(step);
            if (found.isPresent()
                    || (steps % STEPS_BETWEEN_LOOKS == 0
                            && (clock.getCurrentThreadCpuTime() > deadline || !wanted.getAsBoolean()))) {
                return found;
            }
            follow(step);
        }
        return Optional.empty();
    }

    private Optional<String> describe(Step step) {
        Object object = step.object;
        Class<?> type = object instanceof Class<?> itself ? itself : object.getClass();
        ClassLoader owner =
                object instanceof ClassLoader loader && foreign.owns(loader) ? loader : type.getClassLoader();
        if (owner == null || !foreign.owns(owner)) {
            return Optional.empty();
        }
        String what = object == owner ? "its class loader" : (object == type ? "the class " : "a ") + type.getName();
        return Optional.of(foreign.nameOf(owner) + " left " + what + " in " + step.root
                + (step.field.isEmpty() ? "" : ", through " + step.field));
    }

    private void follow(Step step) throws ReflectiveOperationException {
        Object object = step.object;
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                visit(element, step.root, step.field);
            }
            return;
        }
        // Reflection hides the fields of these.
        if (object instanceof ClassLoader loader) {
            visit(loader.getParent(), step.root, step.field);
        } else if (object instanceof Member member) {
            visit(member.getDeclaringClass(), step.root, step.field);
        }
        for (Class<?> type = object.getClass(); type != null && type != Reference.class; type = type.getSuperclass()) {
            if (!slots.containsKey(type)) {
                slots.put(type, slotsOf(type, false));
            }
            for (Slot slot : slots.getOrDefault(type, List.of())) {
                visit(raw.read(object, slot.offset), step.root, slot.telling ? slot.name : step.field);
            }
        }
    }

    private void visit(@Nullable Object object, String root, String field) {
        if (object != null && !(object instanceof String) && seen.add(object)) {
            queue.add(new Step(object, root, field));
        }
    }

    private List<Slot> slotsOf(Class<?> type, boolean statics) throws ReflectiveOperationException {
        List<Slot> found = new ArrayList<>();
        try {
            for (Field field : type.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) == statics
                        && !field.getType().isPrimitive()) {
                    found.add(new Slot(
                            raw.offset(field),
                            type.getName() + "." + field.getName(),
                            !Set.of("java.util", "java.util.concurrent").contains(type.getPackageName())));
                }
            }
        } catch (LinkageError fieldOfMissingType) {
            // The way may lead elsewhere.
        }
        return found;
    }
}
