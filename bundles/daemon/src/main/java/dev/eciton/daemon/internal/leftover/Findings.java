package dev.eciton.daemon.internal.leftover;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reasons why a daemon takes no further build, each saying what was left and by whom. */
final class Findings {
    /** Takes back one change. */
    interface Undo {
        void run() throws Exception;
    }

    private final Set<String> reasons = new LinkedHashSet<>();
    private final Supplier<String> suspects;
    private final boolean mayUndo;

    /**
     * Starts with none.
     *
     * @param suspects names the foreign code that the build ran
     * @param mayUndo false if deployed code stays in the JVM, which may count on what it has registered once
     */
    Findings(Supplier<String> suspects, boolean mayUndo) {
        this.suspects = suspects;
        this.mayUndo = mayUndo;
    }

    boolean mayUndo() {
        return mayUndo;
    }

    void add(String reason) {
        reasons.add(reason);
    }

    /** Notes something that cannot be put back. The object, if it is not the JDK's, tells whose it is. */
    void left(String what, @Nullable Object thing) {
        String whose = thing != null && !thing.getClass().getModule().isNamed()
                ? ForeignCode.describe(thing.getClass())
                : suspects.get();
        add((whose.isEmpty() ? "a build" : whose) + " left " + what);
    }

    /** Puts something back if that is allowed and works, and otherwise notes it. */
    void putBack(String what, @Nullable Object thing, Undo undo) {
        try {
            if (mayUndo) {
                undo.run();
                return;
            }
        } catch (Exception | LinkageError failed) {
            // It counts as left.
        }
        left(what, thing);
    }

    List<String> reasons() {
        return List.copyOf(reasons);
    }
}
