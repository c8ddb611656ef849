package dev.eciton.types.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextCodecTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "US-ASCII", "ISO-8859-1", "windows-1252", "UTF-16LE", "UTF-16BE"})
    void anyBytesComeBackUnchanged(String encoding) throws IOException {
        byte[] bytes = new byte[50_001];
        new Random(1).nextBytes(bytes);

        assertThat(passThrough(TextCodec.of(encoding, null), bytes)).isEqualTo(bytes);
    }

    @Test
    void charactersAcrossBufferEndsAreDecoded() throws IOException {
        String text = "a\u20ac\ud83d\udc1c".repeat(5000);
        StringWriter read = new StringWriter();

        TextCodec.of("UTF-8", null)
                .reader(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                .transferTo(read);

        assertThat(read).hasToString(text);
        assertThat(passThrough(TextCodec.of("UTF-8", null), text.getBytes(StandardCharsets.UTF_8)))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(text);
    }

    @Test
    void differentEncodingsConvert() throws IOException {
        assertThat(passThrough(TextCodec.of("ISO-8859-1", "UTF-8"), new byte[] {(byte) 0xE9}))
                .containsExactly(0xC3, 0xA9);
    }

    @Test
    void characterThatTheEncodingLacksBecomesOneQuestionMark() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Writer writer = TextCodec.of("US-ASCII", null).writer(out)) {
            writer.write("a\ud83d\udc1cb");
        }

        assertThat(out.toString(StandardCharsets.US_ASCII)).isEqualTo("a?b");
    }

    private static byte[] passThrough(TextCodec codec, byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Reader reader = codec.reader(new ByteArrayInputStream(bytes));
                Writer writer = codec.writer(out)) {
            reader.transferTo(writer);
        }
        return out.toByteArray();
    }
}
