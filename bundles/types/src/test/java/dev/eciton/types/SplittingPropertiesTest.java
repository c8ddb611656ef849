package dev.eciton.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.eciton.api.BuildException;
import dev.eciton.types.filters.FilterSet;
import dev.eciton.types.filters.LineTokenizer;
import dev.eciton.types.filters.StringTokenizer;
import dev.eciton.types.filters.Tokenizer;
import dev.eciton.types.internal.text.PathText;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.tools.ant.PathTokenizer;

/** Paths, arguments, lines and tokens are split as Ant splits them. */
class SplittingPropertiesTest {
    @Property(tries = 1000, seed = "3")
    void aPath(@ForAll @Chars({'a', 'c', ':', ';', '/', '\\', ' ', '.'}) @StringLength(max = 14) String path) {
        List<String> expected = new ArrayList<>();
        for (PathTokenizer parts = new PathTokenizer(path); parts.hasMoreTokens(); ) {
            expected.add(parts.nextToken());
        }

        assertThat(PathText.split(path)).isEqualTo(expected);
    }

    @Property(tries = 2000, seed = "4")
    void aCommandLine(@ForAll @Chars({'a', 'b', ' ', '"', '\'', '\\', '\t'}) @StringLength(max = 12) String line) {
        Throwable refusal = catchThrowable(() -> org.apache.tools.ant.types.Commandline.translateCommandline(line));

        if (refusal == null) {
            assertThat(Commandline.translateCommandline(line))
                    .containsExactly(org.apache.tools.ant.types.Commandline.translateCommandline(line));
        } else {
            assertThat(catchThrowable(() -> Commandline.translateCommandline(line)))
                    .isInstanceOf(BuildException.class)
                    .hasMessageEndingWith("is not closed in the line: " + line);
        }
    }

    @Property(tries = 500, seed = "5")
    void lines(@ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 10) String text, @ForAll boolean includeDelims)
            throws IOException {
        LineTokenizer ours = new LineTokenizer();
        ours.setIncludeDelims(includeDelims);
        org.apache.tools.ant.util.LineTokenizer ants = new org.apache.tools.ant.util.LineTokenizer();
        ants.setIncludeDelims(includeDelims);

        assertSameTokens(text, ours.fresh(), ants);
    }

    @Property(tries = 1000, seed = "6")
    void words(
            @ForAll @Chars({'a', 'b', ' ', ','}) @StringLength(max = 10) String text,
            @ForAll boolean areTokens,
            @ForAll boolean suppress,
            @ForAll boolean include)
            throws IOException {
        StringTokenizer ours = new StringTokenizer();
        ours.setDelims("\\s,");
        ours.setDelimsAreTokens(areTokens);
        ours.setSuppressDelims(suppress);
        ours.setIncludeDelims(include);
        org.apache.tools.ant.util.StringTokenizer ants = new org.apache.tools.ant.util.StringTokenizer();
        ants.setDelims("\\s,");
        ants.setDelimsAreTokens(areTokens);
        ants.setSuppressDelims(suppress);
        ants.setIncludeDelims(include);

        assertSameTokens(text, ours.fresh(), ants);
    }

    private static void assertSameTokens(String text, Tokenizer ours, org.apache.tools.ant.util.Tokenizer ants)
            throws IOException {
        Reader ourText = new StringReader(text);
        Reader antsText = new StringReader(text);
        for (String token = ants.getToken(antsText); token != null; token = ants.getToken(antsText)) {
            assertThat(ours.getToken(ourText)).isEqualTo(token);
            assertThat(ours.getPostToken()).isEqualTo(ants.getPostToken());
        }
        assertThat(ours.getToken(ourText)).isNull();
    }

    @Property(tries = 2000, seed = "7")
    void filterTokens(
            @ForAll @Chars({'a', 'b', 'c', 'd', 'e', '@'}) @StringLength(max = 10) String noise,
            @ForAll @Chars({'a', 'b', 'c', 'd', 'e'}) char token,
            @ForAll boolean recurse) {
        FilterSet ours = new FilterSet();
        org.apache.tools.ant.types.FilterSet ants = new org.apache.tools.ant.types.FilterSet();
        Map.of("a", "1", "b", "<@a@>", "c", "c", "d", "@b@@x@", "e", "").forEach((key, value) -> {
            ours.addFilter(key, value);
            ants.addFilter(key, value);
        });
        ours.setRecurse(recurse);
        ants.setRecurse(recurse);
        String text = noise + "@" + token + "@" + noise;

        assertThat(ours.replaceTokens(text)).isEqualTo(ants.replaceTokens(text));
    }
}
