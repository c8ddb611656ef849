package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.tasks.java.internal.classfile.ClassNames;
import dev.eciton.tasks.java.internal.state.Unit;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sources that the compiler fetches from the source path, because others name their classes. */
final class ImplicitSources {
    private ImplicitSources() {}

    /** Whether the compiler would find a class by its name, which it does only in a file of that name. */
    static boolean isFoundByName(String className, String source) {
        return new File(source).getName().equals(ClassNames.simple(className) + ".java");
    }

    /** Whether a top-level class stands in a file of another name. */
    static boolean isAuxiliary(String className, String source) {
        return !isFoundByName(className, source)
                && !ClassNames.simple(className).contains("$");
    }

    /** Those of a draft that no selected source leads to. */
    static Set<String> unreached(Draft draft) {
        List<Unit> all = new ArrayList<>(draft.kept.values());
        all.addAll(draft.fresh.values());
        Set<String> unreached = new LinkedHashSet<>();
        Deque<Unit> open = new ArrayDeque<>();
        for (Unit unit : all) {
            if (unit.is(Unit.Mark.IMPLICIT) && !unit.is(Unit.Mark.UNEXPLAINED)) {
                unreached.add(unit.source());
            } else {
                open.push(unit);
            }
        }
        while (!open.isEmpty() && !unreached.isEmpty()) {
            for (String name : open.pop().uses().named()) {
                Unit unit = draft.unitOf(name);
                if (unit != null && isFoundByName(name, unit.source()) && unreached.remove(unit.source())) {
                    open.push(unit);
                }
            }
        }
        return unreached;
    }
}
