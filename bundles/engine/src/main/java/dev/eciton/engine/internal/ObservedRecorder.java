package dev.eciton.engine.internal;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import java.nio.file.Path;
import java.util.List;

/** Passes the files that tasks use on to the request's observer, and logs their reasons. */
final class ObservedRecorder implements Recorder {
    private final BuildState build;

    ObservedRecorder(BuildState build) {
        this.build = build;
    }

    @Override
    public void file(Access access, Path file) {
        switch (access) {
            case READ, LISTED -> build.fileRead(file);
            case WRITTEN, DELETED -> build.fileWritten(file);
            case PROBED -> {}
        }
    }

    @Override
    public void variable(String name) {}

    @Override
    public void process(List<String> command) {}

    @Override
    public void incomplete(String reason) {}

    @Override
    public boolean isExplaining() {
        return build.getOption("why").isPresent();
    }

    @Override
    public void explain(String reason) {
        Task task = build.strands().frame().task();
        if (task != null && isExplaining()) {
            task.log("why: " + reason, Project.MSG_INFO);
        }
    }
}
