package dev.eciton.itests.effects;

import dev.eciton.api.Recorder.Access;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of a task: what it recorded, and what the kernel saw it do. */
final class TracedTask {
    private final Map<Access, Set<Path>> recorded = new EnumMap<>(Access.class);
    private final Set<Touch> touches = new LinkedHashSet<>();
    private String name;
    private boolean hasGaps;

    TracedTask() {
        for (Access access : Access.values()) {
            recorded.put(access, new HashSet<>());
        }
    }

    /** Takes a fact that the {@link MarkingListener} wrote down. */
    void learn(String kind, String value) {
        switch (kind) {
            case "TASK" -> name = value;
            case "GAP" -> hasGaps = true;
            default ->
                recorded.get(Access.valueOf(kind))
                        .add(Path.of(SystemCall.portable(value)).normalize());
        }
    }

    boolean isComplete() {
        return !hasGaps;
    }

    Set<Touch> touches() {
        return touches;
    }

    /** Takes a call. What is renamed from a staged folder counts as written under its new name. */
    void saw(SystemCall call) {
        List<Touch> seen = Touch.of(call);
        if (seen.size() == 2 && isStaged(seen.get(0).file())) {
            Path from = seen.get(0).file();
            for (Touch earlier : List.copyOf(touches)) {
                if (earlier.kind() == Touch.Kind.WRITES && earlier.file().startsWith(from)) {
                    touches.add(
                            new Touch(Touch.Kind.WRITES, seen.get(1).file().resolve(from.relativize(earlier.file()))));
                }
            }
        }
        touches.addAll(seen);
    }

    boolean hasRecorded(Touch touch) {
        Path file = touch.file();
        if (isStaged(file)) {
            return true;
        }
        return switch (touch.kind()) {
            case WRITES -> has(Access.WRITTEN, file);
            case DELETES -> has(Access.DELETED, file) || has(Access.WRITTEN, file);
            case OPENS ->
                has(Access.READ, file) || has(Access.LISTED, file) || has(Access.WRITTEN, file) || stagesIn(file);
            case LOOKS_FOR ->
                has(Access.LISTED, file.getParent())
                        || recorded.values().stream().flatMap(Set::stream).anyMatch(known -> known.startsWith(file));
        };
    }

    private boolean has(Access access, Path file) {
        return recorded.get(access).contains(file);
    }

    /** Before new content is staged in a folder, that is searched for what killed builds have left. */
    private boolean stagesIn(Path folder) {
        return touches.stream()
                .anyMatch(touch ->
                        isStaged(touch.file()) && folder.equals(touch.file().getParent()));
    }

    private static boolean isStaged(Path file) {
        return file.toString().matches(".*/\\.eciton-[^/]*\\.part(/.*)?");
    }

    @Override
    public String toString() {
        return name;
    }
}
