package dev.eciton.types.internal.selectors;

import dev.eciton.api.BuildException;
import dev.eciton.api.Location;
import java.util.List;
import java.util.function.Predicate;

/** How the answers of several selectors make one. All but a majority stop as soon as the result is known. */
public enum Vote {
    ALL,
    ANY,
    NONE,
    /** Of exactly one selector, the opposite. */
    NOT,
    MAJORITY,
    MAJORITY_OR_TIE;

    public <T> boolean decide(List<T> voters, Predicate<T> approves, Location location) {
        if (this == NOT && voters.size() != 1) {
            throw new BuildException(
                    "<not> holds one selector, not " + voters.size() + "; use <none> for several", location);
        }
        return switch (this) {
            case ALL -> voters.stream().allMatch(approves);
            case ANY -> voters.stream().anyMatch(approves);
            case NONE, NOT -> voters.stream().noneMatch(approves);
            case MAJORITY -> 2 * voters.stream().filter(approves).count() > voters.size();
            case MAJORITY_OR_TIE -> 2 * voters.stream().filter(approves).count() >= voters.size();
        };
    }
}
