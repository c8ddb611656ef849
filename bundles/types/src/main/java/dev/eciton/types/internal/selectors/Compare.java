package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.Comparison;
import dev.eciton.types.DataType;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.Union;
import dev.eciton.types.selectors.ResourceComparator;
import dev.eciton.types.selectors.ResourceSelector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Selects resources by how they compare with others.")
public final class Compare extends DataType implements ResourceSelector {
    private final List<ResourceComparator> comparators = new ArrayList<>();
    private @Nullable Union control;
    private @Nullable Comparison when;
    private Quantifier against = Quantifier.all;

    @Doc("How a resource must stand to a control resource; by default equal.")
    public void setWhen(Comparison when) {
        checkAttributesAllowed();
        this.when = when;
    }

    @Doc("To how many control resources it must stand so; by default all.")
    public void setAgainst(Quantifier against) {
        checkAttributesAllowed();
        this.against = against;
    }

    @Doc("An order; each further one breaks the ties of those before it.")
    public void add(ResourceComparator comparator) {
        checkChildrenAllowed();
        comparators.add(comparator);
    }

    @Doc("The resources to compare with.")
    public Union createControl() {
        checkChildrenAllowed();
        if (control != null) {
            throw new BuildException("<compare> takes one <control>; put all resources into it", getLocation());
        }
        control = new Union();
        control.setProject(getProject());
        control.setCache(true);
        return control;
    }

    @Override
    public boolean isSelected(Resource resource) {
        if (isReference()) {
            return getCheckedRef(ResourceSelector.class).isSelected(resource);
        }
        List<Resource> others = required(control, "<compare> needs a <control> with the resources to compare with")
                .toList();
        Comparator<Resource> order = Comparators.inTurn(comparators);
        long yes = others.stream()
                .filter(other -> Comparison.holds(when, order.compare(resource, other)))
                .count();
        return switch (against) {
            case any, some -> yes > 0;
            case one -> yes == 1;
            case majority, most -> 2 * yes > others.size();
            case none -> yes == 0;
            case all, each, every -> yes == others.size();
        };
    }

    @Override
    protected Collection<?> nestedElements() {
        return control == null ? List.of() : List.of(control);
    }

    /** How many of several. */
    public enum Quantifier {
        all,
        each,
        every,
        any,
        some,
        one,
        majority,
        most,
        none
    }
}
