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

    static List<Conversion<?, ?>> conversions() {
        return List.of(
                new Conversion<>(
                        org.apache.tools.ant.types.FilterChain.class,
                        FilterChain.class,
                        Texts::chainForAnt,
                        (converter, chain) ->
                                converter.follow(new FilterChain(), chain, () -> chainForEciton(converter, chain))),
                new Conversion<>(
                        org.apache.tools.ant.types.FilterSet.class,
                        FilterSet.class,
                        EcitonFilters::new,
                        (converter, set) ->
                                converter.follow(new FilterSet(), set, () -> filtersForEciton(converter, set))),
                new Conversion<>(
                        org.apache.tools.ant.types.RegularExpression.class,
                        RegularExpression.class,
                        Texts::regexpForAnt,
                        (converter, regexp) -> converter.follow(
                                new RegularExpression(), regexp, () -> regexpForEciton(converter, regexp))),
                new Conversion<>(
                        org.apache.tools.ant.types.Substitution.class,
                        Substitution.class,
                        Texts::substitutionForAnt,
                        (converter, text) -> converter.follow(
                                new Substitution(), text, () -> substitutionForEciton(converter, text))),
                new Conversion<>(
                        org.apache.tools.ant.filters.ChainableReader.class,
                        ChainableReader.class,
                        (converter, filter) -> in -> Exceptions.callEciton(() -> filter.chain(in)),
                        AntFilter::new),
                new Conversion<>(
                        org.apache.tools.ant.filters.TokenFilter.Filter.class,
                        StringFilter.class,
                        (converter, filter) -> filter.fresh()::filter,
                        (converter, filter) ->
                                token -> converter.<@Nullable String>call(filter, () -> filter.filter(token))),
                new Conversion<>(
                        org.apache.tools.ant.util.Tokenizer.class,
                        Tokenizer.class,
                        (converter, tokenizer) -> new EcitonTokenizer(tokenizer.fresh()),
                        (converter, tokenizer) -> new AntTokenizer(tokenizer)));
    }

    static org.apache.tools.ant.types.FilterSet globalFilters(Converter converter) {
        return new EcitonFilters(converter, FilterSet.global(converter.eciton()));
    }

    private static org.apache.tools.ant.types.FilterChain chainForAnt(Converter converter, FilterChain from) {
        org.apache.tools.ant.types.FilterChain to = converter.own(new org.apache.tools.ant.types.FilterChain());
        to.add(in -> Exceptions.callEciton(() -> FilterChain.apply(List.of(from), in)));
        return to;
    }

    private static FilterChain chainForEciton(Converter converter, org.apache.tools.ant.types.FilterChain from) {
        FilterChain to = converter.own(new FilterChain());
        to.add(new AntFilter(
                converter, from, in -> new ChainReaderHelper(converter.ant(), in, List.of(from)).getAssembledReader()));
        return to;
    }

    private static FilterSet filtersForEciton(Converter converter, org.apache.tools.ant.types.FilterSet from) {
        FilterSet to = converter.own(new FilterSet());
        to.setBeginToken(from.getBeginToken());
        to.setEndToken(from.getEndToken());
        to.setRecurse(from.isRecurse());
        from.getFilterHash().forEach(to::addFilter);
        return to;
    }

    private static org.apache.tools.ant.types.RegularExpression regexpForAnt(
            Converter converter, RegularExpression from) {
        org.apache.tools.ant.types.RegularExpression to =
                converter.own(new org.apache.tools.ant.types.RegularExpression());
        to.setPattern(from.getPattern(converter.eciton()));
        return to;
    }

    private static RegularExpression regexpForEciton(
            Converter converter, org.apache.tools.ant.types.RegularExpression from) {
        RegularExpression to = converter.own(new RegularExpression());
        to.setPattern(from.getPattern(converter.ant()));
        return to;
    }

    private static org.apache.tools.ant.types.Substitution substitutionForAnt(Converter converter, Substitution from) {
        org.apache.tools.ant.types.Substitution to = converter.own(new org.apache.tools.ant.types.Substitution());
        to.setExpression(from.getExpression(converter.eciton()));
        return to;
    }

    private static Substitution substitutionForEciton(
            Converter converter, org.apache.tools.ant.types.Substitution from) {
        Substitution to = converter.own(new Substitution());
        to.setExpression(from.getExpression(converter.ant()));
        return to;
    }

    private static final class EcitonFilters extends org.apache.tools.ant.types.FilterSet implements Adapter {
        private final FilterSet original;

        EcitonFilters(Converter converter, FilterSet original) {
            this.original = original;
            setProject(converter.ant());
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
            return new Hashtable<>(Exceptions.callEciton(original::getFilterHash));
        }

        @Override
        public synchronized String replaceTokens(String line) {
            return Exceptions.callEciton(() -> original.replaceTokens(line));
        }

        @Override
        public synchronized void addFilter(Filter filter) {
            original.addFilter(filter.getToken(), filter.getValue());
        }

        @Override
        public synchronized void readFiltersFromFile(File file) {
            Exceptions.runEciton(() -> original.readFiltersFromFile(file));
        }
    }

    private record EcitonTokenizer(Tokenizer original) implements org.apache.tools.ant.util.Tokenizer, Adapter {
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
    private static final class AntTokenizer implements Tokenizer, Adapter {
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
                for (String token = original.getToken(in); token != null; token = original.getToken(in)) {
                    ahead.add(Map.entry(token, Objects.requireNonNullElse(original.getPostToken(), "")));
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
