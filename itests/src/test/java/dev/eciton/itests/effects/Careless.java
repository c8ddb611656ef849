package dev.eciton.itests.effects;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A task that claims to record its effects, and does so only if it is told to. */
@Traits(Trait.RECORDS_EFFECTS)
public final class Careless extends Task {
    private boolean records;

    public void setRecords(boolean records) {
        this.records = records;
    }

    @Override
    public void execute() {
        FileAccess files = FileAccess.of(records ? getProject() : null);
        Path folder = getProject().resolveFile(records ? "honest" : "careless").toPath();
        try {
            files.exists(folder.resolve("missing"));
            files.readAllBytes(folder.resolve("input"));
            files.list(folder.resolve("folder"));
            files.delete(folder.resolve("old"));
            FileReplacement.write(records ? getProject() : null, folder.resolve("output"), new byte[1]);
            Bulk.forEach(List.of("one", "two"), 1, name -> Files.createFile(files.written(folder.resolve(name))));
        } catch (IOException e) {
            throw new BuildException(e);
        }
    }
}
