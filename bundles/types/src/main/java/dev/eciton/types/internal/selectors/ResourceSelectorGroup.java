package dev.eciton.types.internal.selectors;

import dev.eciton.api.Doc;
import dev.eciton.types.Resource;
import dev.eciton.types.selectors.ResourceSelector;

/** Selectors of resources that decide together. */
public abstract class ResourceSelectorGroup extends SelectorGroup<ResourceSelector> implements ResourceSelector {
    ResourceSelectorGroup(Vote vote) {
        super(vote);
    }

    @Doc("A nested selector.")
    public void add(ResourceSelector selector) {
        enter(selector);
    }

    @Override
    public final boolean isSelected(Resource resource) {
        return decide(ResourceSelector.class, selector -> selector.isSelected(resource));
    }

    @Doc("Selects resources that all nested selectors select.")
    public static final class And extends ResourceSelectorGroup {
        public And() {
            super(Vote.ALL);
        }
    }

    @Doc("Selects resources that any nested selector selects.")
    public static final class Or extends ResourceSelectorGroup {
        public Or() {
            super(Vote.ANY);
        }
    }

    @Doc("Selects resources that no nested selector selects.")
    public static final class None extends ResourceSelectorGroup {
        public None() {
            super(Vote.NONE);
        }
    }

    @Doc("Selects resources that the one nested selector does not select.")
    public static final class Not extends ResourceSelectorGroup {
        public Not() {
            super(Vote.NOT);
        }
    }

    @Doc("Selects resources that most nested selectors select.")
    public static final class Majority extends ResourceSelectorGroup {
        public Majority() {
            super(Vote.MAJORITY_OR_TIE);
        }

        @Doc("Whether a tie selects the resource; by default it does.")
        public void setAllowtie(boolean allow) {
            allowTie(allow);
        }
    }
}
