package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * A source that was compiled, together with the sources that annotation processors made from it.
 *
 * @param source its file, or {@link #SHARED}
 * @param content what it held, or {@link #UNKNOWN}
 * @param outline the hash of all of it but the bodies of its methods and initializers
 * @param outputs the files that came of it
 * @param classes those of its classes that another source could name, each with its file
 */
public record Unit(
        String source,
        Digest content,
        long outline,
        Set<Mark> marks,
        Map<String, Digest> outputs,
        Map<String, String> classes,
        Uses uses) {
    /** Stands for the source of outputs that cannot be traced to one. */
    public static final String SHARED = "";

    /** The hash of no content. */
    public static final Digest UNKNOWN = Digest.parse("0".repeat(64));

    /** What sets a source apart. */
    public enum Mark {
        /** The task did not select it; the compiler found it on the source path. */
        IMPLICIT,
        /** The compiler fetched it although no other source names it. */
        UNEXPLAINED,
        /** It has an annotation that a processor may act on. */
        ANNOTATED,
        /** An aggregating processor needs to see it. */
        AGGREGATED,
        /** It has a sealed class without a {@code permits} clause. */
        INFERS_PERMITS
    }

    /** A source of which only the content, and perhaps the outputs, are known. */
    public static Unit opaque(String source, Digest content, Map<String, Digest> outputs) {
        return new Unit(source, content, 0, Set.of(), outputs, Map.of(), Uses.NONE);
    }

    public boolean is(Mark mark) {
        return marks.contains(mark);
    }

    public Unit with(Mark mark, boolean on) {
        if (is(mark) == on) {
            return this;
        }
        Set<Mark> changed = EnumSet.of(mark);
        changed.addAll(marks);
        if (!on) {
            changed.remove(mark);
        }
        return new Unit(source, content, outline, changed, outputs, classes, uses);
    }

    public Unit withContent(Digest other) {
        return new Unit(source, other, outline, marks, outputs, classes, uses);
    }
}
