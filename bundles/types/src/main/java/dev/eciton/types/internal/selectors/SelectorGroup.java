package dev.eciton.types.internal.selectors;

import dev.eciton.types.DataType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** Selectors of one kind that decide together. */
public abstract class SelectorGroup<S> extends DataType {
    private final List<S> selectors = new ArrayList<>();
    private Vote vote;
    private volatile boolean checked;

    protected SelectorGroup(Vote vote) {
        this.vote = vote;
    }

    protected final void enter(S selector) {
        checkChildrenAllowed();
        selectors.add(selector);
        checked = false;
    }

    protected final void allowTie(boolean allow) {
        checkAttributesAllowed();
        vote = allow ? Vote.MAJORITY_OR_TIE : Vote.MAJORITY;
    }

    /** Asks the nested selectors, or the one that {@code refid} names. */
    protected final boolean decide(Class<S> kind, Predicate<S> approves) {
        if (isReference()) {
            return approves.test(getCheckedRef(kind, "selector"));
        }
        if (!checked) {
            dieOnCircularReference();
            checked = true;
        }
        return vote.decide(selectors, approves, getLocation());
    }

    @Override
    protected final Collection<?> nestedElements() {
        return selectors;
    }
}
