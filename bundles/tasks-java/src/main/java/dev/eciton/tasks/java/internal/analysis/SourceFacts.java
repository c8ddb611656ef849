package dev.eciton.tasks.java.internal.analysis;

import dev.eciton.tasks.java.internal.state.Unit;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** What the trees of one source show by themselves. {@code Uses} says what the sets mean. Not thread-safe. */
public final class SourceFacts {
    public final Set<String> names = new HashSet<>();
    public final Set<String> packages = new HashSet<>();
    public final Set<String> named = new HashSet<>();
    /** The names that it uses as packages, and that no class may therefore have. */
    public final Set<String> qualifiers = new HashSet<>();

    public final Set<String> searched = new HashSet<>();
    public final Set<String> supertypes = new HashSet<>();
    public final Set<String> copied = new HashSet<>();
    public final Set<String> constants = new HashSet<>();
    public final Set<Unit.Mark> marks = EnumSet.noneOf(Unit.Mark.class);
    long outline;
    boolean lambdas;
    /** How many of its classes have not been attributed. */
    int pending;

    public long outline() {
        return outline;
    }

    public boolean hasLambdas() {
        return lambdas;
    }

    /** False for a source that was read only for its declarations. */
    public boolean isAnalysed() {
        return pending <= 0;
    }

    /** Takes in a source that was generated from this one. */
    void add(SourceFacts generated) {
        names.addAll(generated.names);
        packages.addAll(generated.packages);
        named.addAll(generated.named);
        qualifiers.addAll(generated.qualifiers);
        searched.addAll(generated.searched);
        supertypes.addAll(generated.supertypes);
        copied.addAll(generated.copied);
        constants.addAll(generated.constants);
        marks.addAll(generated.marks);
        lambdas |= generated.lambdas;
        pending = Math.max(pending, generated.pending);
    }
}
