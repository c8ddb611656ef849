package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.state.Unit;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unchanged sources that the compiler must read because their class files cannot stand in for them. What it
 * makes of them is thrown away.
 */
final class Companions {
    /** A JDK before 9 has classes in these, and with {@code --release} they come before any class path. */
    private static final List<String> OLD_PLATFORM =
            List.of("java/", "javax/", "jdk/", "sun/", "com/sun/", "org/w3c/", "org/xml/", "org/omg/", "org/ietf/");

    private static final int MODULES = 9;

    private Companions() {}

    /** Those that every compilation of a part needs. */
    static Set<String> ofAll(Workspace work, Plan plan) throws IOException {
        boolean oldPlatform = work.arguments.has("--release") && work.arguments.release() < MODULES;
        // Only its source tells that a class is auxiliary.
        boolean auxiliary = work.arguments.failsOnAuxiliaryClasses();
        Set<String> sources = new HashSet<>();
        for (Unit unit : work.old.units().values()) {
            boolean needed = isModule(unit.source()) || unit.is(Unit.Mark.AGGREGATED);
            for (Map.Entry<String, String> type : unit.classes().entrySet()) {
                needed |= auxiliary && ImplicitSources.isAuxiliary(type.getKey(), unit.source());
                needed |= oldPlatform && OLD_PLATFORM.stream().anyMatch(type.getKey()::startsWith);
                if (!needed && work.rewritten.containsKey(type.getValue()) && !plan.damaged.contains(unit.source())) {
                    ClassApi api = work.libraries.api(type.getValue());
                    needed = !api.hashes().equals(work.old.classes().get(type.getKey()));
                }
            }
            if (needed) {
                sources.add(unit.source());
            }
        }
        return sources;
    }

    static boolean isModule(String source) {
        return source.endsWith(File.separator + "module-info.java");
    }

    /** Those that some units need, given the unit of each class. */
    static Set<String> of(Collection<Unit> units, Function<String, @Nullable Unit> unitOf) {
        Set<String> sources = new HashSet<>();
        for (Unit unit : units) {
            for (String name : unit.uses().copied()) {
                Unit other = unitOf.apply(name);
                if (other != null) {
                    sources.add(other.source());
                }
            }
            // Fields that are defined by each other are no constants, which a class file from before would hide.
            Set<String> reached = constantSources(unit, unitOf);
            if (reached.contains(unit.source())) {
                sources.addAll(reached);
            }
        }
        return sources;
    }

    /**
     * Those that a processor can reach from the annotated sources of a draft, along signatures and annotations. Their
     * class files lack the names of parameters, comments, and annotations that are kept only in the source.
     */
    static Set<String> ofProcessors(Workspace work, Draft draft) throws IOException {
        List<String> processors = work.processors().names();
        // Lombok looks into other classes only for @Delegate.
        boolean onlyLombok = processors.stream().allMatch(LombokConfig::isLombok);
        Deque<String> open = new ArrayDeque<>();
        for (Unit unit : processors.isEmpty() ? List.<Unit>of() : draft.fresh.values()) {
            if (unit.is(Unit.Mark.ANNOTATED)
                    && (!onlyLombok || unit.uses().named().stream().anyMatch(name -> name.endsWith("/Delegate")))) {
                open.addAll(unit.uses().named());
            }
        }
        Set<String> sources = new HashSet<>();
        for (Set<String> seen = new HashSet<>(); !open.isEmpty(); ) {
            String name = open.pop();
            Unit unit = seen.add(name) ? draft.unitOf(name) : null;
            ClassApi api = unit == null ? null : draft.api(name);
            if (unit != null && api != null) {
                open.addAll(api.headerMentions());
                api.memberMentions().values().forEach(open::addAll);
                if (sources.add(unit.source()) && unit.is(Unit.Mark.ANNOTATED)) {
                    open.addAll(unit.uses().named());
                }
            }
        }
        return sources;
    }

    private static Set<String> constantSources(Unit first, Function<String, @Nullable Unit> unitOf) {
        Set<String> reached = new HashSet<>();
        Deque<Unit> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Unit unit = open.pop();
            for (String name : unit.uses().constants()) {
                Unit other = unitOf.apply(name);
                if (other != null && !other.source().equals(unit.source()) && reached.add(other.source())) {
                    open.push(other);
                }
            }
        }
        return reached;
    }
}
