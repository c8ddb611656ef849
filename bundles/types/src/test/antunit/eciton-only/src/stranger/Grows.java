package stranger;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.types.ResourceCollection;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Logs the sizes of its collections. Its first run adds a line to a file. */
public class Grows extends Task {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private File file;
    private int runs;

    public void setFile(File file) {
        this.file = file;
    }

    public void add(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        log("run " + ++runs + ": " + collections.stream().map(ResourceCollection::size).toList());
        if (runs == 1) {
            try {
                Files.writeString(file.toPath(), "line\n");
            } catch (IOException e) {
                throw new BuildException(e);
            }
        }
    }

    /** Runs the target "grow" twice. */
    public static class Twice extends Task {
        @Override
        public void execute() {
            getProject().executeTargets(List.of("grow", "grow"));
        }
    }
}
