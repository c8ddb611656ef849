package dev.eciton.tasks.core.internal.conditions.files;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.Resource;
import java.util.ArrayList;
import java.util.List;

@Doc("Holds if the nested resource exists.")
public final class ResourceExists extends ProjectComponent implements Condition {
    private final List<Resource> resources = new ArrayList<>();

    @Doc("The resource.")
    public void add(Resource nested) {
        resources.add(nested);
    }

    @Override
    public boolean eval() {
        return Attributes.single(
                        resources,
                        "<resourceexists> holds no resource: nest one in it",
                        "<resourceexists> holds more than one resource: test each by itself")
                .isExists();
    }
}
