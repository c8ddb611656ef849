package dev.eciton.types.filters;

import java.util.ArrayList;
import java.util.List;

/** Filter sets that apply in turn, with the values that they had when they were added. Make one for each run. */
public final class FilterSetCollection {
    private final List<TokenReplacer> replacers = new ArrayList<>();

    public FilterSetCollection() {}

    public FilterSetCollection(FilterSet set) {
        addFilterSet(set);
    }

    public void addFilterSet(FilterSet set) {
        TokenReplacer replacer = set.replacer();
        if (!replacer.isEmpty()) {
            replacers.add(replacer);
        }
    }

    public boolean hasFilters() {
        return !replacers.isEmpty();
    }

    /** Replaces the tokens in a line. Several threads may call it at once. */
    public String replaceTokens(String line) {
        String text = line;
        for (TokenReplacer replacer : replacers) {
            text = replacer.replace(text);
        }
        return text;
    }
}
