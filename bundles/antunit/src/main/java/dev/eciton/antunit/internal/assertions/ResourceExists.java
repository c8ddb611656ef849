package dev.eciton.antunit.internal.assertions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Reference;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition on one resource. */
@Doc("True if a resource exists.")
public final class ResourceExists extends ProjectComponent implements Condition {
    private final List<Resource> resources = new ArrayList<>();
    private @Nullable Reference refid;

    @Doc("The name of a file.")
    public void setResource(File file) {
        resources.add(new FileResource(getProject(), file));
    }

    @Doc("The id of a resource.")
    public void setRefid(Reference id) {
        refid = id;
    }

    @Doc("The resource.")
    public void add(Resource resource) {
        resources.add(resource);
    }

    @Override
    public boolean eval() {
        return (refid != null && resources.isEmpty()
                        ? refid.resolve(Resource.class, "resource")
                        : only(refid == null ? resources : List.of()))
                .isExists();
    }

    static Resource only(List<Resource> resources) {
        if (resources.size() != 1) {
            throw new BuildException("Exactly one resource is required.");
        }
        return resources.get(0);
    }
}
