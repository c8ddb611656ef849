package dev.eciton.tasks.text.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ReplacementsTest {
    @Test
    void agreesWithStringReplaceAcrossBufferEnds() throws IOException {
        Random random = new Random(1);
        String text =
                random.ints(100_000, 'a', 'c').mapToObj(Character::toString).collect(Collectors.joining());

        for (String token : List.of("a", "aab", "abab", text.substring(5000, 25_000), text + "a")) {
            assertThat(PieceReader.readAll(Replacements.reader(new StringReader(text), Map.of(token, "<a>"), () -> {})))
                    .isEqualTo(text.replace(token, "<a>"));
        }
    }
}
