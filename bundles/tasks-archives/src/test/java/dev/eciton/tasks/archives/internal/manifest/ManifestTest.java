package dev.eciton.tasks.archives.internal.manifest;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ManifestTest {
    private static final String[] PIECES = {"a", " ", "é", "€", "😀", "\t", "\u001b", "\u0085", "Name: ", "X: y"};

    @Test
    void anyLineIsOneAttributeForTheJdkInLinesOfWholeCharacters() throws IOException {
        Random random = new Random(1);
        for (int run = 0; run < 500; run++) {
            StringBuilder value = new StringBuilder();
            random.ints(random.nextInt(120), 0, PIECES.length).forEach(i -> value.append(PIECES[i]));
            String name = "N".repeat(1 + random.nextInt(68));
            Manifest manifest = new Manifest();
            manifest.main().put(name, value.toString());

            byte[] text = manifest.toBytes(false);

            String expected = value.toString();
            var read = new java.util.jar.Manifest(new ByteArrayInputStream(text));
            assertThat(read.getEntries()).isEmpty();
            assertThat(read.getMainAttributes()).hasSize(2);
            assertThat(read.getMainAttributes().getValue(name)).isEqualTo(expected);
            assertThat(Manifest.parse(text, UTF_8).mainValue(name)).isEqualTo(expected);
            for (String line : new String(text, UTF_8).split("\r\n", -1)) {
                assertThat(line).doesNotContain("\uFFFD");
                assertThat(line.getBytes(UTF_8).length).isLessThanOrEqualTo(70);
            }
        }
    }

    @Test
    void readsAMarkAndACharacterThatIsSplitOverTwoLines() {
        byte[] text = "\u00ef\u00bb\u00bfA: \u00c3\r\n \u00a9\rB: last".getBytes(ISO_8859_1);
        assertThat(Manifest.parse(text, UTF_8).mainValue("a")).isEqualTo("é");
        assertThat(Manifest.parse(text, UTF_8).mainValue("b")).isEqualTo("last");
    }

    @Test
    void aMistakeNamesItsLine() {
        assertThatThrownBy(() -> Manifest.parse("A: 1\n 2\n\nB: 3\n".getBytes(UTF_8), UTF_8))
                .hasMessage("\"B\" follows an empty line, where a section's \"Name\" belongs (line 4)");
    }
}
