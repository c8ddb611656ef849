package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.Doc;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the text of a file, unless that is empty.")
public final class LoadFile extends LoadResource {
    private @Nullable File srcFile;

    @Doc("The file to load.")
    public void setSrcFile(File srcFile) {
        this.srcFile = srcFile;
    }

    @Override
    List<ResourceCollection> sources() {
        List<ResourceCollection> all = new ArrayList<>(super.sources());
        if (srcFile != null) {
            all.add(new FileResource(getProject(), srcFile));
        }
        return all;
    }
}
