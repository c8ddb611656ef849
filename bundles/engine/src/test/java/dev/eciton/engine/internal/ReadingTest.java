package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest extends EngineFixture {
    private static final String BODY = "<project>\n  <say text='grüß'/>\n  <fail/>\n</project>\n";

    private static String declaring(String encoding) {
        return "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>";
    }

    private void assertReadRight(String text, String charset, int line) {
        assertThat(failureOf(request(write("a b/build.xml", text.getBytes(Charset.forName(charset))))))
                .as(charset)
                .startsWith("a b/build.xml:" + line + ":3: ")
                .contains(line + " |   <fail/>");
        assertThat(journal.messages).as(charset).containsExactly("grüß");
    }

    @Test
    void aLongFileIsReadAgainWhereverItChanges() {
        String start = "<project><!--" + "x".repeat(100_000) + "-->";
        String text = start + "<say text='b'/></project>";

        assertThat(messagesOf(request(write("long.xml", start + "<say text='a'/></project>"))))
                .containsExactly("a");
        assertThat(messagesOf(request(write("long.xml", text)))).containsExactly("b");
        assertThat(failureOf(request(write("long.xml", text + "<more/>")))).contains("not well-formed");
        assertThat(failureOf(request(write("long.xml", start)))).contains("not well-formed");
    }

    @Test
    void readsFilesAsPeopleSaveThem() {
        assertReadRight(BODY, "UTF-8", 3);
        assertReadRight("\uFEFF" + declaring("UTF-8") + BODY, "UTF-8", 3);
        assertReadRight("\uFEFF" + declaring("UTF-8") + BODY, "UTF-16LE", 3);
        assertReadRight(declaring("UTF-16") + BODY, "UTF-16", 3);
        assertReadRight(declaring("UTF-16") + BODY, "UTF-16LE", 3);
        assertReadRight(declaring("windows-1252") + BODY, "windows-1252", 3);
        assertReadRight(BODY.replace("\n", "\r\n"), "UTF-8", 3);
        assertReadRight(BODY.replace("\n", "\r"), "UTF-8", 3);
        assertReadRight("\r\n \n" + declaring("ISO-8859-1") + "\n" + BODY, "ISO-8859-1", 6);
    }

    @Test
    void saysWhereBytesDoNotMatchTheEncoding() {
        assertThat(failureOf(request(write("b.xml", BODY.getBytes(StandardCharsets.ISO_8859_1)))))
                .contains("b.xml:2:16", "not UTF-8", "Save the file as UTF-8, or declare");
        assertThat(failureOf(request(write("b.xml", declaring("UTF-16") + BODY))))
                .contains("b.xml:1", "declares UTF-16");
        assertThat(failureOf(request(write("b.xml", declaring("nope") + BODY)))).contains("unknown encoding \"nope\"");
        failureOf(request(write("b.xml", declaring("ISO-8859-1") + BODY)));
        assertThat(journal.messages.get(0)).contains("b.xml:2:", "looks like UTF-8");
    }

    @Test
    void readsAMarkedUtf8FileAsItDeclaresAndWarns() {
        failureOf(request(write("b.xml", "\uFEFF" + declaring("ISO-8859-1") + BODY)));

        assertThat(journal.messages).hasSize(2);
        assertThat(journal.messages.get(0)).contains("b.xml:2:", "looks like UTF-8");
        assertThat(journal.messages.get(1))
                .isEqualTo(new String("grüß".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    @Test
    void saysWhereTheXmlIsMalformed() {
        assertThat(failureOf("<say>\n</sya>")).contains("build.xml:3:", "not well-formed");
        assertThat(failureOf(request(write("empty.xml", "")))).contains("empty.xml", "not well-formed");
        assertThat(failureOf(request(write("pom.xml", "<pom/>")))).contains("pom.xml:1:1", "<project>");
    }

    @Test
    void includesLocalEntitiesAndSeesThemChange() {
        for (String id : List.of("sub dir/common.xml", "file:./sub%20dir/common.xml")) {
            Path file = write(
                    "build.xml",
                    "<!DOCTYPE project [<!ENTITY common SYSTEM '" + id
                            + "'><!ENTITY w 'word'>]><project>&common;</project>");
            write("sub dir/common.xml", "<say text='&w; 1'/>");
            assertThat(messagesOf(request(file))).containsExactly("word 1");
            write("sub dir/common.xml", "<say text='&w; 2'/>\n<fail/>");
            assertThat(failureOf(request(file))).startsWith("sub dir/common.xml:2:1");
            assertThat(journal.messages).containsExactly("word 2");
        }
    }

    @Test
    void fetchesNothingFromTheNetwork() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            String url = "http://127.0.0.1:" + server.getLocalPort() + "/x";
            assertThat(messagesOf(request(write(
                            "a.xml", "<!DOCTYPE project SYSTEM '" + url + "'><project><say text='ok'/></project>"))))
                    .containsExactly("ok");
            for (String id : List.of(url, "jar:" + url + "!/a")) {
                assertThat(failureOf(request(write(
                                "a.xml",
                                "<!DOCTYPE project [<!ENTITY e SYSTEM '" + id + "'>]><project>&e;</project>"))))
                        .contains("a.xml:1", "fetches nothing from the network");
            }
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
