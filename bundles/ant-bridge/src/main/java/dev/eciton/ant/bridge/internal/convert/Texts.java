package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.RegularExpression;
import dev.eciton.types.Substitution;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.filters.FilterSet;
import dev.eciton.types.filters.StringFilter;
import dev.eciton.types.filters.Tokenizer;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Vector;
import org.apache.tools.ant.filters.util.ChainReaderHelper;
import org.jspecify.annotations.Nullable;

/** The types that change text. */
final class Texts {
    private Texts() {}

    static List<Pairing<?, ?>> pairings() {
        return List.of(
                new Pairing<>(
                        org.apache.tools.ant.types.FilterChain.class,
                        FilterChain.class,
                        Texts::chainForAnt,
                        (crossing, chain) ->
                                crossing.follow(new FilterChain(), chain, () -> chainForEciton(crossing, chain))),
                new Pairing<>(
                        org.apache.tools.ant.types.FilterSet.class,
                        FilterSet.class,
                        EcitonFilters::new,
                        (crossing, set) ->
                                crossing.follow(new FilterSet(), set, () -> filtersForEciton(crossing, set))),
                new Pairing<>(
                        org.apache.tools.ant.types.RegularExpression.class,
                        RegularExpression.class,
                        Texts::regexpForAnt,
                        (crossing, regexp) -> crossing.follow(
                                new RegularExpression(), regexp, () -> regexpForEciton(crossing, regexp))),
                new Pairing<>(
                        org.apache.tools.ant.types.Substitution.class,
                        Substitution.class,
                        Texts::substitutionForAnt,
                        (crossing, text) ->
                                crossing.follow(new Substitution(), text, () -> substitutionForEciton(crossing, text))),
                new Pairing<>(
                        org.apache.tools.ant.filters.ChainableReader.class,
                        ChainableReader.class,
                        (crossing, filter) -> in -> Failures.callEciton(() -> filter.chain(in)),
                        AntFilter::new),
                new Pairing<>(
                        org.apache.tools.ant.filters.TokenFilter.Filter.class,
                        StringFilter.class,
                        (crossing, filter) -> filter.fresh()::filter,
                        (crossing, filter) ->
                                token -> crossing.<@Nullable String>call(filter, () -> filter.filter(token))),
                new Pairing<>(
                        org.apache.tools.ant.util.Tokenizer.class,
                        Tokenizer.class,
                        (crossing, tokenizer) -> new EcitonTokenizer(tokenizer.fresh()),
                        (crossing, tokenizer) -> new AntTokenizer(tokenizer)));
    }

    static org.apache.tools.ant.types.FilterSet globalFilters(Crossing crossing) {
        return new EcitonFilters(crossing, FilterSet.global(crossing.eciton()));
    }

    private static org.apache.tools.ant.types.FilterChain chainForAnt(Crossing crossing, FilterChain from) {
        org.apache.tools.ant.types.FilterChain to = crossing.own(new org.apache.tools.ant.types.FilterChain());
        to.add(in -> Failures.callEciton(() -> FilterChain.apply(List.of(from), in)));
        return to;
    }

    private static FilterChain chainForEciton(Crossing crossing, org.apache.tools.ant.types.FilterChain from) {
        FilterChain to = crossing.own(new FilterChain());
        to.add(new AntFilter(
                crossing, from, in -> new ChainReaderHelper(crossing.ant(), in, List.of(from)).getAssembledReader()));
        return to;
    }

    private static FilterSet filtersForEciton(Crossing crossing, org.apache.tools.ant.types.FilterSet from) {
        FilterSet to = crossing.own(new FilterSet());
        to.setBeginToken(from.getBeginToken());
        to.setEndToken(from.getEndToken());
        to.setRecurse(from.isRecurse());
        from.getFilterHash().forEach(to::addFilter);
        return to;
    }

    private static org.apache.tools.ant.types.RegularExpression regexpForAnt(
            Crossing crossing, RegularExpression from) {
        org.apache.tools.ant.types.RegularExpression to =
                crossing.own(new org.apache.tools.ant.types.RegularExpression());
        to.setPattern(from.getPattern(crossing.eciton()));
        return to;
    }

    private static RegularExpression regexpForEciton(
            Crossing crossing, org.apache.tools.ant.types.RegularExpression from) {
        RegularExpression to = crossing.own(new RegularExpression());
        to.setPattern(from.getPattern(crossing.ant()));
        return to;
    }

    private static org.apache.tools.ant.types.Substitution substitutionForAnt(Crossing crossing, Substitution from) {
        org.apache.tools.ant.types.Substitution to = crossing.own(new org.apache.tools.ant.types.Substitution());
        to.setExpression(from.getExpression(crossing.eciton()));
        return to;
    }

    private static Substitution substitutionForEciton(Crossing crossing, org.apache.tools.ant.types.Substitution from) {
        Substitution to = crossing.own(new Substitution());
        to.setExpression(from.getExpression(crossing.ant()));
        return to;
    }

    private static final class EcitonFilters extends org.apache.tools.ant.types.FilterSet implements View {
        private final FilterSet original;

        EcitonFilters(Crossing crossing, FilterSet original) {
            this.original = original;
            setProject(crossing.ant());
            setBeginToken(original.getBeginToken());
            setEndToken(original.getEndToken());
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        protected synchronized Vector<Filter> getFilters() {
            Vector<Filter> filters = new Vector<>();
            getFilterHash().forEach((token, value) -> filters.add(new Filter(token, value)));
            return filters;
        }

        @Override
        public synchronized Hashtable<String, String> getFilterHash() {
            return new Hashtable<>(Failures.callEciton(original::getFilterHash));
        }

        @Override
        public synchronized String replaceTokens(String line) {
            return Failures.callEciton(() -> original.replaceTokens(line));
        }

        @Override
        public synchronized void addFilter(Filter filter) {
            original.addFilter(filter.getToken(), filter.getValue());
        }

        @Override
        public synchronized void readFiltersFromFile(File file) {
            Failures.runEciton(() -> original.readFiltersFromFile(file));
        }
    }

    private record EcitonTokenizer(Tokenizer original) implements org.apache.tools.ant.util.Tokenizer, View {
        @Override
        public @Nullable String getToken(Reader in) throws IOException {
            return original.getToken(in);
        }

        @Override
        public String getPostToken() {
            return original.getPostToken();
        }
    }

    /** Ant's tokenizers remember what they have read ahead and cannot be copied, so each text is cut in one go. */
    private static final class AntTokenizer implements Tokenizer, View {
        private final org.apache.tools.ant.util.Tokenizer original;
        private final Deque<Map.Entry<String, String>> ahead = new ArrayDeque<>();
        private String postToken = "";

        AntTokenizer(org.apache.tools.ant.util.Tokenizer original) {
            this.original = original;
        }

        @Override
        public Object original() {
            return original;
        }

        @Override
        public @Nullable String getToken(Reader in) throws IOException {
            if (ahead.isEmpty()) {
                synchronized (original) {
                    for (String token = original.getToken(in); token != null; token = original.getToken(in)) {
                        ahead.add(Map.entry(token, Objects.requireNonNullElse(original.getPostToken(), "")));
                    }
                }
            }
            Map.Entry<String, String> next = ahead.poll();
            postToken = next == null ? "" : next.getValue();
            return next == null ? null : next.getKey();
        }

        @Override
        public String getPostToken() {
            return postToken;
        }

        @Override
        public Tokenizer fresh() {
            return new AntTokenizer(original);
        }
    }
}
