package dev.eciton.tasks.java.internal.analysis;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the compiler gave. Generated sources count as parts of the sources that they came of.
 *
 * @param sources all that it parsed
 * @param outputs by file
 * @param resources the files and folders that annotation processors were loaded from, read or looked for
 * @param breach how a processor departed from its declaration
 */
public record JavacResult(
        Status status,
        String messages,
        Map<String, SourceFacts> sources,
        Map<String, Output> outputs,
        Set<String> resources,
        @Nullable String breach) {

    /** How it ended. */
    public enum Status {
        COMPILED,
        FAILED,
        /** Something went wrong that only the compiler's command line reports rightly. */
        UNUSABLE
    }

    /** A file's content, and the source that it came of. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Output(String source, byte[] content) {}

    public static JavacResult empty(Status status, String messages) {
        return new JavacResult(status, messages, Map.of(), Map.of(), Set.of(), null);
    }
}
