package dev.eciton.tasks.text.internal.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.tasks.text.internal.io.PieceReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ClassConstantsTest {
    static final class Sample {
        static final long BIG = 1L << 40;
        static final String TEXT = "two\nlines";
        static final double HALF = 0.5;
        static final Runnable NO_CONSTANT = () -> {};

        private Sample() {}
    }

    @Test
    void listsTheConstants() throws IOException {
        try (Reader in = new InputStreamReader(
                getClass().getResourceAsStream("ClassConstantsTest$Sample.class"), StandardCharsets.ISO_8859_1)) {
            assertThat(PieceReader.readAll(new ClassConstants().chain(in)).lines())
                    .containsExactly("BIG=1099511627776", "TEXT=two\\nlines", "HALF=0.5");
        }
    }

    @Test
    void readsAClassOfAFutureJava() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("ClassConstantsTest$Sample.class")) {
            byte[] bytes = in.readAllBytes();
            bytes[7] = 120;
            Reader text = new StringReader(new String(bytes, StandardCharsets.ISO_8859_1));
            assertThat(PieceReader.readAll(new ClassConstants().chain(text))).contains("HALF=0.5");
        }
    }

    @Test
    void refusesOtherContent() {
        assertThatThrownBy(() ->
                        new ClassConstants().chain(new StringReader("text")).read())
                .hasMessageContaining("needs a class file");
    }
}
