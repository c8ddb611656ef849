package dev.eciton.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropertyFilesTest {
    private static final String TEXT = "zeta=grüß\r\n# comment\nalpha = \\u00e9\n";

    private static Map<String, String> read(String text, String charset) throws IOException {
        return PropertyFiles.read(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))));
    }

    @Test
    void readsEveryPlainEncodingInOrder() throws IOException {
        for (String charset : List.of("ISO-8859-1", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(read(TEXT, charset)).as(charset).containsExactly(entry("zeta", "grüß"), entry("alpha", "é"));
        }
    }

    @Test
    void aByteOrderMarkIsNoPartOfAKey() throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(read("\uFEFF" + TEXT, charset)).as(charset).containsOnlyKeys("zeta", "alpha");
        }
        assertThat(read("ï»¿key=ü", "ISO-8859-1")).containsExactly(entry("key", "ü"));
    }

    @Test
    void namesTheLineOfAMalformedEscape() {
        assertThatThrownBy(() -> read("a=\\u0041\\\\user\n# \\u\nb=C:\\users\nc=1", "UTF-8"))
                .hasMessageStartingWith("line 3 ");
    }
}
