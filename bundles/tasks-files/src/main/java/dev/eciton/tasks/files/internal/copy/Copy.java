package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.io.File;

@Doc("Copies files and other resources whose targets are missing or older.")
public final class Copy extends Transfer {
    @Override
    void transfer(Order order, Plan plan, Copying copying) {
        File file = order.file();
        if (file != null && file.isDirectory()) {
            throw new BuildException("Use a resource collection to copy directories.");
        }
        if (file != null && file.exists()) {
            plan.add(new FileResource(file), order.targetOf(file));
        } else if (file != null) {
            copying.problems().missing("Warning: Could not find file " + file + " to copy.");
        }
        for (ResourceCollection collection : order.collections()) {
            plan.add(collection);
        }
        copying.run(plan, order.granularity(), order.emptyFolders());
    }
}
