package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

@Doc("Holds if all nested resources have the same content, or none of them exists.")
public final class ResourcesMatch extends ProjectComponent implements Condition {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private boolean asText;

    @Doc("Resources to compare.")
    public void add(ResourceCollection nested) {
        collections.add(nested);
    }

    @Doc("Whether to ignore line endings; false by default.")
    public void setAsText(boolean asText) {
        this.asText = asText;
    }

    @Override
    public boolean eval() {
        if (collections.isEmpty()) {
            throw new BuildException("<resourcesmatch> has nothing to compare: nest resources in it");
        }
        List<Resource> all = List.copyOf(new LinkedHashSet<>(Contents.all(collections)));
        for (int i = 1; i < all.size(); i++) {
            if (!Contents.same(all.get(0), all.get(i), asText)) {
                return false;
            }
        }
        return true;
    }
}
