package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.Comparison;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.options.HidesUnnamed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Gives or tests the number of resources in a collection.")
public final class ResourceCount extends Task implements Condition {
    private static final String NOT_ONE =
            "<resourcecount> needs one collection, by refid or nested: join several with <resources>";

    private final List<ResourceCollection> collections = new ArrayList<>();
    private @Nullable Reference refid;
    private @Nullable String property;
    private @Nullable Integer count;
    private @Nullable Comparison when;

    @Doc("The collection to count.")
    public void add(ResourceCollection nested) {
        collections.add(nested);
    }

    @Doc("The id of the collection to count.")
    public void setRefid(Reference refid) {
        this.refid = refid;
    }

    @Doc("The property to set; by default the result is logged.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("As a condition, the number to compare with.")
    public void setCount(int count) {
        this.count = count;
    }

    @Doc("As a condition, how to compare; equal by default.")
    public void setWhen(Comparison when) {
        this.when = when;
    }

    @Override
    public void execute() {
        if (property == null) {
            log("resource count = " + size());
        } else {
            getProject().setNewProperty(property, Integer.toString(size()));
        }
    }

    @Override
    public boolean eval() {
        int order = Integer.compare(
                size(), Attributes.required(count, "<resourcecount> as a condition needs the attribute count"));
        return Comparison.holds(when, order);
    }

    private int size() {
        List<ResourceCollection> all = new ArrayList<>(collections);
        if (refid != null) {
            all.add(refid.resolve(ResourceCollection.class, "ResourceCollection"));
        }
        return HidesUnnamed.withUnnamed(Attributes.single(all, NOT_ONE, NOT_ONE))
                .size();
    }
}
