package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.ResourceCollection;
import java.io.File;

@Doc("Copies files and other resources whose targets are missing or older.")
public final class Copy extends Transfer {
    @Override
    void transfer(Order order, Plan plan, Copying copying) {
        File file = order.file();
        if (file != null && copying.problems().files().isDirectory(file.toPath())) {
            throw new BuildException(file + " is a folder, and file takes only files")
                    .withHint("Nest a <fileset> to copy what it holds.");
        }
        if (file != null && file.exists()) {
            plan.add(file, order.targetOf(file));
        } else if (file != null) {
            copying.problems().missing("Cannot copy " + file + ", which does not exist");
        }
        for (ResourceCollection collection : order.collections()) {
            plan.add(collection, true);
        }
        copying.run(plan, order.granularity(), order.emptyFolders());
    }
}
