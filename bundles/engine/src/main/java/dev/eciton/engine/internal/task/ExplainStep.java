package dev.eciton.engine.internal.task;

import dev.eciton.api.Recorder;
import dev.eciton.api.Recorder.Access;
import dev.eciton.api.engine.Effects;
import dev.eciton.engine.internal.effects.TaskRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Under {@code --why}, speaks from the record for a task that has given no reason of its own. */
final class ExplainStep extends Step {
    private static final int MOST_NAMES = 3;

    private final Recorder recorder;

    ExplainStep(Recorder recorder) {
        this.recorder = recorder;
    }

    @Override
    void run(TaskRun run) {
        next().run(run);
        if (recorder.isExplaining() && run.announced && run.instance().task != null && !run.record.isExplained()) {
            recorder.explain(
                    reason(run.record, run.node.getProject().getBaseDir().toPath()));
        }
    }

    private static String reason(TaskRecord record, Path folder) {
        Effects effects = record.effects();
        if (!effects.gaps().isEmpty()) {
            return "always runs, because it " + effects.gaps().get(0);
        }
        if (record.isContainer()) {
            return "always runs; the tasks inside it decide for themselves";
        }
        List<String> changes = new ArrayList<>();
        add(changes, "wrote", names(effects.files(Access.WRITTEN), folder));
        add(changes, "deleted", names(effects.files(Access.DELETED), folder));
        add(changes, "set", effects.propertiesSet());
        return "always runs; it " + (changes.isEmpty() ? "changed no file or property" : String.join("; it ", changes));
    }

    private static List<String> names(Set<Path> files, Path folder) {
        return files.stream()
                .map(file ->
                        (file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file).toString())
                .toList();
    }

    private static void add(List<String> changes, String verb, Collection<String> names) {
        if (!names.isEmpty()) {
            changes.add(verb + " " + names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                    + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : ""));
        }
    }
}
